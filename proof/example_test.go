package proof_test

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"log"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/glyphc/glyphc/proof"
)

func ExampleRender() {
	file, err := proof.Render(context.Background(), goregular.TTF, proof.Options{
		Format: proof.PNG, Only: []string{"text"}, Text: "Hamburgefonstiv", Size: 48,
	})
	if err != nil {
		log.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(picture.Bounds().Size())
	// Output: (385,72)
}
