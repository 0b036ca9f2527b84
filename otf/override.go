package otf

import "encoding/binary"

// setRevision lets a feature text's FontRevision be the font's version.
func (r *features) setRevision() {
	if r.file.Revision != nil {
		r.style.revision = *r.file.Revision
		r.style.version = r.style.versionNumber()
	}
}

// override sets the fields that the table blocks of feature texts give.
func (r *features) override(t tables) {
	const optical = 5 // the version of OS/2 that ends in a range of sizes
	if v := r.verticalMetrics(); v != nil {
		r.addVerticalMetrics(t, v)
	}
	for _, f := range r.file.Fields {
		if f.Table == "OS/2" && f.Offset >= len(t[f.Table]) {
			t[f.Table] = append(t[f.Table], 0, 0, 0xFF, 0xFF) // all sizes
			binary.BigEndian.PutUint16(t[f.Table], optical)
		}
		copy(t[f.Table][f.Offset:], f.Data)
	}
}
