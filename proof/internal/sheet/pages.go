package sheet

import "math"

// Stack returns the drawings one below another, inside a margin.
func Stack(blocks []*Drawing, margin float64) *Drawing {
	stack := &Drawing{Width: 2 * margin, Height: margin}
	for _, block := range blocks {
		stack.Place(block, margin, stack.Height)
		stack.Width = max(stack.Width, math.Ceil(block.Width)+2*margin)
		stack.Height += math.Ceil(block.Height)
	}
	stack.Height += margin
	return stack
}

// Paginate deals blocks onto pages of a size. A page grows to hold a block that fits none.
func Paginate(blocks []*Drawing, width, height, margin float64) []*Drawing {
	var pages []*Drawing
	for len(blocks) > 0 {
		count, used := 0, 2*margin
		for i, block := range blocks {
			if used += math.Ceil(block.Height); used > height && count > 0 {
				break
			}
			if !block.KeepWithNext || i == len(blocks)-1 {
				count = i + 1
			}
		}
		page := Stack(blocks[:count], margin)
		page.Width, page.Height = max(page.Width, width), max(page.Height, height)
		pages, blocks = append(pages, page), blocks[count:]
	}
	return pages
}
