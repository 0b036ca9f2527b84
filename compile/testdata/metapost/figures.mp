% Each figure lies in a square of 1000, and tries a few of MetaPost's words.
path frame, wave, zigzag;
frame = unitsquare scaled 1000;
wave = (100,300){up}..(500,500){dir -40}..{up}(900,700);
zigzag = (150,150)--(300,800)--(500,250)--(850,700);
extra_endfig := "setbounds currentpicture to frame;";

beginfig(65); % White takes away what is beneath it, and only that.
  fill fullcircle scaled 800 shifted (500,500);
  unfill fullcircle scaled 600 shifted (500,500);
  draw wave withpen pencircle scaled 60 withcolor red;
  draw (500,50)--(500,950) withpen pencircle scaled 40 withcolor white;
endfig;

for cap = butt, rounded, squared:
  beginfig(66 + cap);
    interim linecap := cap; interim linejoin := cap;
    draw zigzag withpen pencircle scaled 70;
  endfig;
endfor

beginfig(69); % A mitre beyond its limit is bevelled.
  interim linejoin := mitered; interim miterlimit := 2.5;
  draw zigzag withpen pencircle scaled 70;
endfig;

beginfig(70);
  pickup pencircle xscaled 120 yscaled 30 rotated 30;
  draw wave; drawdot (300,800);
  filldraw (600,100)--(900,100)--(750,350)--cycle;
endfig;

beginfig(71);
  pickup pencircle scaled 30;
  draw wave dashed evenly scaled 20;
  draw (100,900)--(900,900) dashed withdots scaled 16;
endfig;

beginfig(72);
  for x = 100 step 100 until 900: draw (x,0)--(x,1000) withpen pencircle scaled 40; endfor
  clip currentpicture to fullcircle scaled 700 shifted (500,500);
endfig;

beginfig(73);
  fill buildcycle((0,200)--(1000,300), (800,0)--(700,1000), (1000,600)..(500,800)..(0,600), (300,1000)--(100,0));
  undraw wave cutbefore ((300,0)--(300,1000)) cutafter ((700,0)--(700,1000)) withpen pencircle scaled 50;
endfig;

beginfig(74); % PostScript fills wherever the winding number is not zero.
  fill for k = 0 upto 4: (500,500) + 450dir(90 + 144k) -- endfor cycle;
endfig;

beginfig(75);
  picture leaf; leaf = image(fill (0,0){dir 40}..(300,0) & (300,0){dir 220}..cycle);
  for k = 0 upto 5: draw leaf rotated 60k shifted (500,500); endfor
  interim ahlength := 90;
  drawarrow (100,100)--(900,100) withpen pencircle scaled 20;
endfig;
end
