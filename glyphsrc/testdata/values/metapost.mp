% The words that MetaPost has and METAFONT lacks.
color c; c = .5[red, blue];
show c, 2c, c + green, redpart c, color c;                 % >> (0.5,0,0.5) >> (1,0,1) >> (0.5,1,0.5) >> 0.5 >> true
cmykcolor k; k = (0, .25, .5, 1);
show magentapart k, blackpart k;                           % >> 0.25 >> 1
color unknown_colour; unknown_colour + red = white;
show unknown_colour;                                       % >> (0,1,1)
show linecap, linejoin, miterlimit, butt, squared;         % >> 1 >> 1 >> 10 >> 0 >> 2
show bp, in;                                               % >> 1 >> 72

path p; p = (0,0)--(30,0)--(30,40);
show arclength p, arctime 50 of p;                         % >> 70 >> ~1.5
show llcorner p, urcorner p, center p;                     % >> (0,0) >> (30,40) >> (15,20)
show point 0 of (p cutbefore ((0,10)--(50,10)));           % >> ~(30,10)
show point 0 of cuttings;                                  % >> (0,0)

picture two; two = image(fill unitsquare scaled 10 withcolor red; draw p withpen pencircle scaled 2);
show length two, urcorner two;                             % >> 2 >> (31,41)
for part within two: show filled part, stroked part; endfor % >> true >> false >> false >> true
show redpart two, length pathpart two;                     % >> 1 >> 4
setbounds two to unitsquare scaled 5;
show urcorner two, bounded two, clipped two;               % >> (5,5) >> true >> false
clip two to unitsquare scaled 3;
show urcorner two, clipped two;                            % >> (3,3) >> true

newinternal string title; title := "a";
show title & "b";                                          % >> "ab"
