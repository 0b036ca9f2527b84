% The words of mfplain and of mf2outline, where they differ from METAFONT's. unicode.go has the kerning statements.

base_name := "mfplain"; base_version := "0.99";
save chardx; newinternal bpppix_, bp_per_pixel;

%%% The device: fifty pixels to PostScript's point, and no grid to round to

bpppix_ := bp_per_pixel := .02; aspect_ratio := 1; turningcheck := 1;
pt := 49.80244; bp := 49.98932; pc := 597.63081; in := 3599.23112;
mm := 141.70175; cm := 1417.01984; dd := 53.2891; cc := 639.46986;
hppp := vppp := pt;
pickup pencircle scaled .4pt; defaultpen := savepen;

vardef round primary amount = amount enddef;
vardef hround primary amount = amount enddef;
vardef vround primary amount = amount enddef;

def mode_setup =
  numeric mode; mode := localfont; if unknown mag: mag := 1; fi
  proofing := 0; fontmaking := 1; bp_per_pixel := bpppix_*mag;
  transform currenttransform;
  scantokens extra_setup;
  if unknown currenttransform: currenttransform := identity; fi
  clearit; pickup pencircle scaled (.4pt + blacker);
enddef;

% Sizes follow pt, which a source may change, and not hppp.
def to_pixels_(expr factor, extra)(text names) = forsuffixes n = names: n := n.#*pt*factor + extra; endfor enddef;
def define_pixels = to_pixels_(1, 0) enddef;
def define_blacker_pixels = to_pixels_(1, blacker) enddef;
def define_corrected_pixels = to_pixels_(o_correction, 0) enddef;
let define_whole_pixels = define_pixels; let define_whole_vertical_pixels = define_pixels;
let define_good_x_pixels = define_pixels; let define_good_y_pixels = define_pixels;
let define_whole_blacker_pixels = define_blacker_pixels; let define_whole_vertical_blacker_pixels = define_blacker_pixels;
let define_horizontal_corrected_pixels = define_corrected_pixels;
def lowres_fix(text names) expr factor = enddef;
def change_width = enddef;

def cullit = enddef;
def cull text rest = warn_ "cull has no effect in MetaPost" enddef;

% For mf2outline's sources that do want whole pixels.
vardef mf_hround primary amount = floor(amount + .5) enddef;
vardef mf_vround primary amount = mf_hround amount enddef;
vardef mf_round primary amount =
  if pair amount: (mf_hround xpart amount, mf_hround ypart amount) else: mf_hround amount fi
enddef;

%%% Characters

% An epscode is a character's code in a form small enough for a subscript.
vardef epscode(expr code) = epsilon*code_point_ code enddef;
vardef unicode primary code = hex_digits_ 6 of code_point_ code enddef;
vardef unicodeeps(expr small) = unicode(small/epsilon) enddef;
vardef hexadecimal primary number = hex_digits_ 1 of number enddef;
newinternal string charunicode;

def beginchar(expr code, width, height, depth) =
  begingroup
    charcode := if known code: code_point_ code else: 0 fi;
    charunicode := unicode charcode; charepscode := epscode(charcode);
    charwd := width; charht := height; chardp := depth; charic := 0;
    w := charwd*pt; h := charht*pt; d := chardp*pt;
    clearxy; clearit; clearpen;
    scantokens extra_beginchar;
enddef;

def endchar = scantokens extra_endchar; shipit; endgroup enddef;

%%% The font. A source may read back what it has said.

def font_size expr points = designsize := font_size_ := points enddef;
def font_slant expr amount = fontdimen 1: amount; font_slant_ := amount enddef;
def font_normal_space expr amount = fontdimen 2: amount; font_normal_space_ := amount enddef;
def font_normal_stretch expr amount = fontdimen 3: amount; font_normal_stretch_ := amount enddef;
def font_normal_shrink expr amount = fontdimen 4: amount; font_normal_shrink_ := amount enddef;
def font_x_height expr amount = fontdimen 5: amount; font_x_height_ := amount enddef;
def font_quad expr amount = fontdimen 6: amount; font_quad_ := amount enddef;
def font_extra_space expr amount = fontdimen 7: amount; font_extra_space_ := amount enddef;

string font_familyname_, font_fullname_, font_copyright_;
def font_familyname expr name = font_familyname_ := name enddef;
def font_fullname expr name = font_fullname_ := name enddef;
def font_copyright expr notice = font_copyright_ := notice enddef;
def font_os_weight expr class = font_os_weight_ := class enddef;
def font_os_width expr class = font_os_width_ := class enddef;
def font_range(expr least, most, style) = enddef;
def fontforge(expr command) = warn_ "commands for FontForge are not run" enddef;
