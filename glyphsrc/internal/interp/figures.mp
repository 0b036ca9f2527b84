% The words of MetaPost's plain format that painting.mp does not have.

% These belong to mfplain. The source is free to define them.
save beginchar, endchar, extra_beginchar, extra_endchar, italcorr, change_width, makebox, maketicks, makegrid,
  mode, mode_setup, mode_def, mode_name, mode_param, smode, extra_setup, number_of_modes, proof, smoke, lowres, localfont,
  define_pixels, define_blacker_pixels, define_whole_pixels, define_whole_vertical_pixels, define_good_x_pixels,
  define_good_y_pixels, define_whole_blacker_pixels, define_whole_vertical_blacker_pixels, define_corrected_pixels,
  define_horizontal_corrected_pixels, lowres_fix, fix_units, pixels_per_inch, blacker, o_correction, good, hround, vround,
  font_size, font_slant, font_normal_space, font_normal_stretch, font_normal_shrink, font_x_height, font_quad,
  font_extra_space, font_identifier, font_coding_scheme, coding_scheme, currenttransform, xoffset, yoffset,
  proofing, smoothing, autorounding, granularity, displaying, proofrule, screenrule, rulepen, unitpixel,
  titlefont, labelfont, grayfont, slantfont, from, pt, pc, in, bp, dd, cc, cm, mm;
def t_ = enddef;
base_version := "1.005";

% The unit is PostScript's point.
bp := 1; in := 72; pt := .99626; pc := 11.95517; cm := 28.34645; mm := 2.83464; dd := 1.06601; cc := 12.79213;
pickup pencircle scaled .5; defaultpen := savepen;

%%% Bounds

newinternal bboxmargin; bboxmargin := 2;
vardef center primary shape = (llcorner shape + urcorner shape)/2 enddef;
vardef bbox primary shape =
  save low_, size_; pair low_, size_;
  low_ = llcorner shape - bboxmargin*(1,1); low_ + size_ = urcorner shape + bboxmargin*(1,1);
  unitsquare xscaled xpart size_ yscaled ypart size_ shifted low_
enddef;

%%% Dashes

% Each "on" or "off" starts a statement that lays down the length after it.
vardef dashpattern(text lengths) =
  save on, off, done_, row_; picture row_; row_ := nullpicture; done_ := 0;
  def on = ; dash_(true) enddef;
  def off = ; dash_(false) enddef;
  lengths;
  row_ shifted (0, done_)
enddef;
def dash_(expr drawn) expr amount =
  if drawn: addto row_ doublepath (done_, 0)--(done_ + amount, 0); fi
  done_ := done_ + amount
enddef;

picture evenly, withdots;
evenly := dashpattern(on 3 off 3);
withdots := dashpattern(off 2.5 on 0 off 2.5);

%%% Arrows

newinternal ahlength, ahangle; ahlength := 4; ahangle := 45;

% The sides are the end of the shaft, turned about its tip.
vardef arrowhead expr shaft =
  save tip_, side_; pair tip_; path side_;
  tip_ = point length shaft of shaft;
  side_ = reverse shaft cutafter (fullcircle scaled 2ahlength shifted tip_);
  reverse side_ rotatedaround(tip_, ahangle/2) & side_ rotatedaround(tip_, -ahangle/2) -- cycle
enddef;
def drawarrow expr shaft = arrow_(shaft)(shaft) enddef;
def drawdblarrow expr shaft = arrow_(shaft)(shaft, reverse shaft) enddef;
def arrow_(expr shaft)(text heads) text options =
  draw shaft options;
  for pointing = heads: filldraw arrowhead pointing options dashed nullpicture; endfor
enddef;

%%% Labels, which are kept for proofs but not typeset

newinternal dotlabeldiam; dotlabeldiam := 3;
pair laboff, laboff.lft, laboff.rt, laboff.top, laboff.bot, laboff.ulft, laboff.urt, laboff.llft, laboff.lrt;
laboff = origin; laboff.rt = -laboff.lft = right; laboff.top = -laboff.bot = up;
laboff.urt = -laboff.llft = (.7,.7); laboff.ulft = -laboff.lrt = (-.7,.7);

% A picture is put beside the spot, with the middle of a side or a corner towards it.
vardef thelabel@#(expr content, spot) =
  if picture content:
    save half_; pair half_; half_ = urcorner content - center content;
    content shifted (spot + labeloffset*laboff@# - center content
      + (round xpart laboff@# * xpart half_, round ypart laboff@# * ypart half_))
  else:
    warn_ "glyphc typesets no text, so this label is left out of the glyph";
    label_ content at_ spot;
    nullpicture
  fi
enddef;
def label = draw thelabel enddef;
vardef dotlabel@#(expr content, spot) text options =
  label@#(content, spot) options;
  interim linecap := rounded;
  draw spot withpen pencircle scaled dotlabeldiam options;
enddef;
let at_ = at; save at;
vardef labels@#(text names) = forsuffixes n = names: label_ str n at_ z.n; endfor enddef;
vardef dotlabels@#(text names) = labels(names) enddef;
def makelabel = dotlabel enddef;
