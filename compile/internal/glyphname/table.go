package glyphname

// standard pairs names with code points as the Adobe Glyph List For New Fonts
// does. The ASCII letters, which name themselves, are left out.
const standard = `
space=20 exclam=21 quotedbl=22 numbersign=23 dollar=24 percent=25 ampersand=26 quotesingle=27 parenleft=28 parenright=29
asterisk=2A plus=2B comma=2C hyphen=2D period=2E slash=2F zero=30 one=31 two=32 three=33 four=34 five=35 six=36 seven=37
eight=38 nine=39 colon=3A semicolon=3B less=3C equal=3D greater=3E question=3F at=40 bracketleft=5B backslash=5C
bracketright=5D asciicircum=5E underscore=5F grave=60 braceleft=7B bar=7C braceright=7D asciitilde=7E exclamdown=A1
cent=A2 sterling=A3 currency=A4 yen=A5 brokenbar=A6 section=A7 dieresis=A8 copyright=A9 ordfeminine=AA guillemotleft=AB
logicalnot=AC registered=AE macron=AF degree=B0 plusminus=B1 acute=B4 mu=B5 paragraph=B6 periodcentered=B7 cedilla=B8
ordmasculine=BA guillemotright=BB onequarter=BC onehalf=BD threequarters=BE questiondown=BF Agrave=C0 Aacute=C1
Acircumflex=C2 Atilde=C3 Adieresis=C4 Aring=C5 AE=C6 Ccedilla=C7 Egrave=C8 Eacute=C9 Ecircumflex=CA Edieresis=CB
Igrave=CC Iacute=CD Icircumflex=CE Idieresis=CF Eth=D0 Ntilde=D1 Ograve=D2 Oacute=D3 Ocircumflex=D4 Otilde=D5
Odieresis=D6 multiply=D7 Oslash=D8 Ugrave=D9 Uacute=DA Ucircumflex=DB Udieresis=DC Yacute=DD Thorn=DE germandbls=DF
agrave=E0 aacute=E1 acircumflex=E2 atilde=E3 adieresis=E4 aring=E5 ae=E6 ccedilla=E7 egrave=E8 eacute=E9 ecircumflex=EA
edieresis=EB igrave=EC iacute=ED icircumflex=EE idieresis=EF eth=F0 ntilde=F1 ograve=F2 oacute=F3 ocircumflex=F4
otilde=F5 odieresis=F6 divide=F7 oslash=F8 ugrave=F9 uacute=FA ucircumflex=FB udieresis=FC yacute=FD thorn=FE
ydieresis=FF Amacron=100 amacron=101 Abreve=102 abreve=103 Aogonek=104 aogonek=105 Cacute=106 cacute=107 Ccircumflex=108
ccircumflex=109 Cdotaccent=10A cdotaccent=10B Ccaron=10C ccaron=10D Dcaron=10E dcaron=10F Dcroat=110 dcroat=111
Emacron=112 emacron=113 Ebreve=114 ebreve=115 Edotaccent=116 edotaccent=117 Eogonek=118 eogonek=119 Ecaron=11A
ecaron=11B Gcircumflex=11C gcircumflex=11D Gbreve=11E gbreve=11F Gdotaccent=120 gdotaccent=121 Hcircumflex=124
hcircumflex=125 Hbar=126 hbar=127 Itilde=128 itilde=129 Imacron=12A imacron=12B Ibreve=12C ibreve=12D Iogonek=12E
iogonek=12F Idotaccent=130 dotlessi=131 IJ=132 ij=133 Jcircumflex=134 jcircumflex=135 kgreenlandic=138 Lacute=139
lacute=13A Lcaron=13D lcaron=13E Ldot=13F ldot=140 Lslash=141 lslash=142 Nacute=143 nacute=144 Ncaron=147 ncaron=148
napostrophe=149 Eng=14A eng=14B Omacron=14C omacron=14D Obreve=14E obreve=14F Ohungarumlaut=150 ohungarumlaut=151 OE=152
oe=153 Racute=154 racute=155 Rcaron=158 rcaron=159 Sacute=15A sacute=15B Scircumflex=15C scircumflex=15D Scedilla=15E
scedilla=15F Scaron=160 scaron=161 Tcaron=164 tcaron=165 Tbar=166 tbar=167 Utilde=168 utilde=169 Umacron=16A umacron=16B
Ubreve=16C ubreve=16D Uring=16E uring=16F Uhungarumlaut=170 uhungarumlaut=171 Uogonek=172 uogonek=173 Wcircumflex=174
wcircumflex=175 Ycircumflex=176 ycircumflex=177 Ydieresis=178 Zacute=179 zacute=17A Zdotaccent=17B zdotaccent=17C
Zcaron=17D zcaron=17E longs=17F florin=192 Ohorn=1A0 ohorn=1A1 Uhorn=1AF uhorn=1B0 Gcaron=1E6 gcaron=1E7 Aringacute=1FA
aringacute=1FB AEacute=1FC aeacute=1FD Oslashacute=1FE oslashacute=1FF circumflex=2C6 caron=2C7 breve=2D8 dotaccent=2D9
ring=2DA ogonek=2DB tilde=2DC hungarumlaut=2DD gravecomb=300 acutecomb=301 tildecomb=303 hookabovecomb=309
dotbelowcomb=323 tonos=384 dieresistonos=385 Alphatonos=386 anoteleia=387 Epsilontonos=388 Etatonos=389 Iotatonos=38A
Omicrontonos=38C Upsilontonos=38E Omegatonos=38F iotadieresistonos=390 Alpha=391 Beta=392 Gamma=393 Epsilon=395 Zeta=396
Eta=397 Theta=398 Iota=399 Kappa=39A Lambda=39B Mu=39C Nu=39D Xi=39E Omicron=39F Pi=3A0 Rho=3A1 Sigma=3A3 Tau=3A4
Upsilon=3A5 Phi=3A6 Chi=3A7 Psi=3A8 Iotadieresis=3AA Upsilondieresis=3AB alphatonos=3AC epsilontonos=3AD etatonos=3AE
iotatonos=3AF upsilondieresistonos=3B0 alpha=3B1 beta=3B2 gamma=3B3 delta=3B4 epsilon=3B5 zeta=3B6 eta=3B7 theta=3B8
iota=3B9 kappa=3BA lambda=3BB nu=3BD xi=3BE omicron=3BF pi=3C0 rho=3C1 sigma1=3C2 sigma=3C3 tau=3C4 upsilon=3C5 phi=3C6
chi=3C7 psi=3C8 omega=3C9 iotadieresis=3CA upsilondieresis=3CB omicrontonos=3CC upsilontonos=3CD omegatonos=3CE
theta1=3D1 Upsilon1=3D2 phi1=3D5 omega1=3D6 Wgrave=1E80 wgrave=1E81 Wacute=1E82 wacute=1E83 Wdieresis=1E84
wdieresis=1E85 Ygrave=1EF2 ygrave=1EF3 figuredash=2012 endash=2013 emdash=2014 underscoredbl=2017 quoteleft=2018
quoteright=2019 quotesinglbase=201A quotereversed=201B quotedblleft=201C quotedblright=201D quotedblbase=201E
dagger=2020 daggerdbl=2021 bullet=2022 onedotenleader=2024 twodotenleader=2025 ellipsis=2026 perthousand=2030
minute=2032 second=2033 guilsinglleft=2039 guilsinglright=203A exclamdbl=203C fraction=2044 colonmonetary=20A1
franc=20A3 lira=20A4 peseta=20A7 dong=20AB Euro=20AC Ifraktur=2111 weierstrass=2118 Rfraktur=211C prescription=211E
trademark=2122 Omega=2126 estimated=212E aleph=2135 onethird=2153 twothirds=2154 oneeighth=215B threeeighths=215C
fiveeighths=215D seveneighths=215E arrowleft=2190 arrowup=2191 arrowright=2192 arrowdown=2193 arrowboth=2194
arrowupdn=2195 arrowupdnbse=21A8 carriagereturn=21B5 arrowdblleft=21D0 arrowdblup=21D1 arrowdblright=21D2
arrowdbldown=21D3 arrowdblboth=21D4 universal=2200 partialdiff=2202 existential=2203 emptyset=2205 Delta=2206
gradient=2207 element=2208 notelement=2209 suchthat=220B product=220F summation=2211 minus=2212 asteriskmath=2217
radical=221A proportional=221D infinity=221E orthogonal=221F angle=2220 logicaland=2227 logicalor=2228 intersection=2229
union=222A integral=222B therefore=2234 similar=223C congruent=2245 approxequal=2248 notequal=2260 equivalence=2261
lessequal=2264 greaterequal=2265 propersubset=2282 propersuperset=2283 notsubset=2284 reflexsubset=2286
reflexsuperset=2287 circleplus=2295 circlemultiply=2297 perpendicular=22A5 dotmath=22C5 house=2302 revlogicalnot=2310
integraltp=2320 integralbt=2321 angleleft=2329 angleright=232A SF100000=2500 SF110000=2502 SF010000=250C SF030000=2510
SF020000=2514 SF040000=2518 SF080000=251C SF090000=2524 SF060000=252C SF070000=2534 SF050000=253C SF430000=2550
SF240000=2551 SF510000=2552 SF520000=2553 SF390000=2554 SF220000=2555 SF210000=2556 SF250000=2557 SF500000=2558
SF490000=2559 SF380000=255A SF280000=255B SF270000=255C SF260000=255D SF360000=255E SF370000=255F SF420000=2560
SF190000=2561 SF200000=2562 SF230000=2563 SF470000=2564 SF480000=2565 SF410000=2566 SF450000=2567 SF460000=2568
SF400000=2569 SF540000=256A SF530000=256B SF440000=256C upblock=2580 dnblock=2584 block=2588 lfblock=258C rtblock=2590
ltshade=2591 shade=2592 dkshade=2593 filledbox=25A0 H22073=25A1 H18543=25AA H18551=25AB filledrect=25AC triagup=25B2
triagrt=25BA triagdn=25BC triaglf=25C4 lozenge=25CA circle=25CB H18533=25CF invbullet=25D8 invcircle=25D9
openbullet=25E6 smileface=263A invsmileface=263B sun=263C female=2640 male=2642 spade=2660 club=2663 heart=2665
diamond=2666 musicalnote=266A musicalnotedbl=266B
`

// alternative names are understood but never chosen: the older ones of the
// Adobe Glyph List that encodings still use, and those of font editors.
const alternative = `
nbspace=A0 nonbreakingspace=A0 sfthyphen=AD softhyphen=AD overscore=AF twosuperior=B2 threesuperior=B3 middot=B7
onesuperior=B9 Dslash=110 dmacron=111 Gcedilla=122 Gcommaaccent=122 gcedilla=123 gcommaaccent=123 Idot=130 idotless=131
Kcedilla=136 Kcommaaccent=136 kcedilla=137 kcommaaccent=137 Lcedilla=13B Lcommaaccent=13B lcedilla=13C lcommaaccent=13C
Ldotaccent=13F ldotaccent=140 Ncedilla=145 Ncommaaccent=145 ncedilla=146 ncommaaccent=146 Odblacute=150 odblacute=151
Rcedilla=156 Rcommaaccent=156 rcedilla=157 rcommaaccent=157 Tcedilla=162 Tcommaaccent=162 tcedilla=163 tcommaaccent=163
Udblacute=170 udblacute=171 Zdot=17B zdot=17C slong=17F Lj=1C8 lj=1C9 Nj=1CB nj=1CC Gacute=1F4 gacute=1F5
Scommaaccent=218 scommaaccent=219 dotlessj=237 jdotless=237 gravecmb=300 acutecmb=301 circumflexcmb=302
circumflexcomb=302 tildecmb=303 macroncmb=304 macroncomb=304 overlinecmb=305 brevecmb=306 brevecomb=306 dotaccentcmb=307
dotaccentcomb=307 dieresiscmb=308 dieresiscomb=308 hookcmb=309 ringcmb=30A ringcomb=30A hungarumlautcmb=30B
hungarumlautcomb=30B caroncmb=30C caroncomb=30C commaturnedabovecomb=312 horncomb=31B commaaccentcomb=326
cedillacomb=327 ogonekcomb=328 Deltagreek=394 Omegagreek=3A9 mugreek=3BC sigmafinal=3C2 Iocyrillic=401 afii10023=401
Djecyrillic=402 afii10051=402 Gjecyrillic=403 afii10052=403 Ecyrillic=404 afii10053=404 Dzecyrillic=405 afii10054=405
Icyrillic=406 afii10055=406 Yicyrillic=407 afii10056=407 Jecyrillic=408 afii10057=408 Ljecyrillic=409 afii10058=409
Njecyrillic=40A afii10059=40A Tshecyrillic=40B afii10060=40B Kjecyrillic=40C afii10061=40C Ushortcyrillic=40E
afii10062=40E Dzhecyrillic=40F afii10145=40F Acyrillic=410 afii10017=410 Becyrillic=411 afii10018=411 Vecyrillic=412
afii10019=412 Gecyrillic=413 afii10020=413 Decyrillic=414 afii10021=414 Iecyrillic=415 afii10022=415 Zhecyrillic=416
afii10024=416 Zecyrillic=417 afii10025=417 Iicyrillic=418 afii10026=418 Iishortcyrillic=419 afii10027=419 Kacyrillic=41A
afii10028=41A Elcyrillic=41B afii10029=41B Emcyrillic=41C afii10030=41C Encyrillic=41D afii10031=41D Ocyrillic=41E
afii10032=41E Pecyrillic=41F afii10033=41F Ercyrillic=420 afii10034=420 Escyrillic=421 afii10035=421 Tecyrillic=422
afii10036=422 Ucyrillic=423 afii10037=423 Efcyrillic=424 afii10038=424 Khacyrillic=425 afii10039=425 Tsecyrillic=426
afii10040=426 Checyrillic=427 afii10041=427 Shacyrillic=428 afii10042=428 Shchacyrillic=429 afii10043=429
Hardsigncyrillic=42A afii10044=42A Yericyrillic=42B afii10045=42B Softsigncyrillic=42C afii10046=42C
Ereversedcyrillic=42D afii10047=42D IUcyrillic=42E afii10048=42E IAcyrillic=42F afii10049=42F acyrillic=430
afii10065=430 afii10066=431 becyrillic=431 afii10067=432 vecyrillic=432 afii10068=433 gecyrillic=433 afii10069=434
decyrillic=434 afii10070=435 iecyrillic=435 afii10072=436 zhecyrillic=436 afii10073=437 zecyrillic=437 afii10074=438
iicyrillic=438 afii10075=439 iishortcyrillic=439 afii10076=43A kacyrillic=43A afii10077=43B elcyrillic=43B afii10078=43C
emcyrillic=43C afii10079=43D encyrillic=43D afii10080=43E ocyrillic=43E afii10081=43F pecyrillic=43F afii10082=440
ercyrillic=440 afii10083=441 escyrillic=441 afii10084=442 tecyrillic=442 afii10085=443 ucyrillic=443 afii10086=444
efcyrillic=444 afii10087=445 khacyrillic=445 afii10088=446 tsecyrillic=446 afii10089=447 checyrillic=447 afii10090=448
shacyrillic=448 afii10091=449 shchacyrillic=449 afii10092=44A hardsigncyrillic=44A afii10093=44B yericyrillic=44B
afii10094=44C softsigncyrillic=44C afii10095=44D ereversedcyrillic=44D afii10096=44E iucyrillic=44E afii10097=44F
iacyrillic=44F afii10071=451 iocyrillic=451 afii10099=452 djecyrillic=452 afii10100=453 gjecyrillic=453 afii10101=454
ecyrillic=454 afii10102=455 dzecyrillic=455 afii10103=456 icyrillic=456 afii10104=457 yicyrillic=457 afii10105=458
jecyrillic=458 afii10106=459 ljecyrillic=459 afii10107=45A njecyrillic=45A afii10108=45B tshecyrillic=45B afii10109=45C
kjecyrillic=45C afii10110=45E ushortcyrillic=45E afii10193=45F dzhecyrillic=45F Omegacyrillic=460 omegacyrillic=461
Yatcyrillic=462 afii10146=462 afii10194=463 yatcyrillic=463 Eiotifiedcyrillic=464 eiotifiedcyrillic=465
Yuslittlecyrillic=466 yuslittlecyrillic=467 Yuslittleiotifiedcyrillic=468 yuslittleiotifiedcyrillic=469
Yusbigcyrillic=46A yusbigcyrillic=46B Yusbigiotifiedcyrillic=46C yusbigiotifiedcyrillic=46D Ksicyrillic=46E
ksicyrillic=46F Psicyrillic=470 psicyrillic=471 Fitacyrillic=472 afii10147=472 afii10195=473 fitacyrillic=473
Izhitsacyrillic=474 afii10148=474 afii10196=475 izhitsacyrillic=475 Izhitsadblgravecyrillic=476
izhitsadblgravecyrillic=477 Ukcyrillic=478 ukcyrillic=479 Omegaroundcyrillic=47A omegaroundcyrillic=47B
Omegatitlocyrillic=47C omegatitlocyrillic=47D Otcyrillic=47E otcyrillic=47F Koppacyrillic=480 koppacyrillic=481
thousandcyrillic=482 Gheupturncyrillic=490 afii10050=490 afii10098=491 gheupturncyrillic=491 afii10846=4D9
Germandbls=1E9E enspace=2002 zerowidthspace=200B afii61664=200C zerowidthnonjoiner=200C hyphentwo=2010 afii00208=2015
referencemark=203B zerosuperior=2070 foursuperior=2074 fivesuperior=2075 sixsuperior=2076 sevensuperior=2077
eightsuperior=2078 ninesuperior=2079 parenleftsuperior=207D parenrightsuperior=207E nsuperior=207F zeroinferior=2080
oneinferior=2081 twoinferior=2082 threeinferior=2083 fourinferior=2084 fiveinferior=2085 sixinferior=2086
seveninferior=2087 eightinferior=2088 nineinferior=2089 parenleftinferior=208D parenrightinferior=208E won=20A9
euro=20AC centigrade=2103 afii61248=2105 afii61289=2113 afii61352=2116 numero=2116 Ohm=2126 increment=2206 nabla=2207
minusplus=2213 parallel=2225 because=2235 muchless=226A muchgreater=226B precedes=227A succeeds=227B checkmark=2713
ff=FB00 fi=FB01 fl=FB02 ffi=FB03 ffl=FB04
`
