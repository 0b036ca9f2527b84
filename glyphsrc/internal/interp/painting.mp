% What every MetaPost source has besides the words of vocabulary.mf, or in their place.
% They behave as "MetaPost: A User's Manual" says. The primitives are in metapost.go.

% These belong to METAFONT's pixels and its screen.
save keeping, dropping, cull, cullit, display, inwindow, openwindow, totalweight, numspecial,
  culldraw, cutoff, fillin, chardx, chardy;

let rgbcolor = color; let withpostscript = withprescript;
let withrgbcolor = withcolor; let withcmykcolor = withcolor; let withgreyscale = withcolor;

%%% Settings

newinternal butt, mitered, rounded, squared, beveled;
butt := mitered := 0; rounded := 1; squared := beveled := 2;
linecap := linejoin := rounded; miterlimit := 10;

% These only concern MetaPost's own output.
newinternal prologues, truecorners, defaultcolormodel, mpprocset, troffmode, restoreclipcolor,
  tracinglostchars, numberprecision, hour, minute, defaultscale, labeloffset;
newinternal string outputtemplate, outputformat, outputformatoptions, outputfilename,
  defaultfont, numbersystem, mpversion, EOF;
def filenametemplate expr template = outputtemplate := template enddef;
defaultcolormodel := 5; defaultscale := 1; labeloffset := 3;
outputtemplate := "%j.%c"; outputformat := "eps"; defaultfont := "cmr10";
numbersystem := "scaled"; mpversion := "2.02"; EOF := char 0;

% A source may assign to jobname.
string name_; name_ := jobname; newinternal string jobname; jobname := name_; save name_;

%%% Ink

color black, white, red, green, blue, background;
red := (1,0,0); green := (0,1,0); blue := (0,0,1);
black := 0red; background := white := red + green + blue;

path cuttings;

def drawoptions(text options) = def _op_ = options enddef enddef;
drawoptions();

def paint_(text manner) expr shape = addto currentpicture manner shape t_ enddef;
def fill expr outline = paint_(contour) outline _op_ enddef;
def filldraw expr outline = paint_(contour) outline withpen currentpen _op_ enddef;
def draw expr drawn =
  if picture drawn: paint_(also) drawn else: paint_(doublepath) drawn withpen currentpen fi _op_
enddef;
def drawdot expr spot = draw spot enddef;

def erase text drawing = drawing withcolor background enddef;
def unfill expr outline = fill outline withcolor background enddef;
def undraw expr drawn = draw drawn withcolor background enddef;
def unfilldraw expr outline = filldraw outline withcolor background enddef;
def undrawdot expr spot = drawdot spot withcolor background enddef;

def cutdraw text stroke = begingroup interim linecap := butt; draw stroke; endgroup enddef;

% The two edges run opposite ways, so only the ring between them is filled.
def cyclestroke_ = fill path_.l--reverse path_.r--cycle enddef;

%%% Figures

string extra_beginfig, extra_endfig;
extra_beginfig := extra_endfig := "";
newinternal defaultpen;

def beginfig(expr number) =
  begingroup
    charcode := number;
    clearxy; clearit; drawoptions(); pickup defaultpen;
    scantokens extra_beginfig;
enddef;

def endfig = ; scantokens extra_endfig; shipit; endgroup enddef;
