package texlive

import "strings"

// ComputerModern returns the names of Knuth's 75 fonts.
func ComputerModern() []string {
	return strings.Fields(`
cmb10 cmbsy10 cmbx10 cmbx12 cmbx5 cmbx6 cmbx7 cmbx8 cmbx9 cmbxsl10 cmbxti10 cmcsc10 cmdunh10 cmex10 cmff10
cmfi10 cmfib8 cminch cmitt10 cmmi10 cmmi12 cmmi5 cmmi6 cmmi7 cmmi8 cmmi9 cmmib10 cmr10 cmr12 cmr17 cmr5 cmr6
cmr7 cmr8 cmr9 cmsl10 cmsl12 cmsl8 cmsl9 cmsltt10 cmss10 cmss12 cmss17 cmss8 cmss9 cmssbx10 cmssdc10 cmssi10
cmssi12 cmssi17 cmssi8 cmssi9 cmssq8 cmssqi8 cmsy10 cmsy5 cmsy6 cmsy7 cmsy8 cmsy9 cmtcsc10 cmtex10 cmtex8
cmtex9 cmti10 cmti12 cmti7 cmti8 cmti9 cmtt10 cmtt12 cmtt8 cmtt9 cmu10 cmvtt10`)
}

// Others returns one or two fonts from each other family in TeX Live that mf
// draws at this size with no error and no random numbers. Debian has most of
// them in texlive-fonts-extra.
func Others() []string {
	return strings.Fields(`
ar10 arb10 bbding10 bbm10 bbmb10 bbold10 bbold5 beuron beuronc bguq10t04 bguq10t10 bski10 bskr10 callig15
cdb10 cdi10 ceit cerm cherokee cirth cmbr10 cmbtt10 cmex7 cmex8 cmexb10 cmin10 cmllr10 cmntt10 cmph10 cmphb10
cmpica cmpicab cmssex10 cmssu10 cmtiup10 cmtiup7 cmtl10 cmupint cookingsymbols copsn10 cpcr10 cpcsl10 cryst
dice3d dozchb10 dozchbx10 drgen10 drm10 drmb10 dsrom10 dsss10 ecbi1000 ecbl1000 eiadb10 eiadi10 eocc10 eorm10
esrelation10 eullr10 euxm10 euxm5 FdSymbolA-Bold FdSymbolA-Book feybl10 feybo10 feyn10 feyntext10 fgeit10
fgerm10 frcc10 frcf10 fulbc10 fulbo10 gen10 greenpoint hands hmin10 ifclk10 ifgeo10 kix lcmex8 lcmsy8 lfb10
lfbb10 logo10 logobf10 logosl8 matha10 mathc10 MdSymbolA-Bold MdSymbolB-Bold MnSymbolA10 MnSymbolB10 msam10
msam5 nkarta15 obn10 obnb10 ocrb10 ocrb5 ogham olb10 olr10 orhant11 orhant14 pigpen rsfs10 rsfs5 skull smfer10
smfr10 teng10 vect10 vect5 vik10 wasy10 wasyb10 wbxipa10 wedn14 wela14 wlc11 wlc39 wncyb10 wncyi10 wslipa10
xbmc10 xccam10 xccex10 yfrak yinit`)
}
