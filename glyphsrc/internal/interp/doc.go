// Package interp runs METAFONT and .glyph sources.
//
// The language has no syntax tree: a macro can change what any symbol means,
// so expansion, parsing and evaluation interleave.
//
//   - The reader (reader.go) takes tokens from a stack of frames, each of which
//     is a file, a macro's body, a loop's body or an argument. next reads one
//     token into machine.tok, the current token. advance does the same, but
//     first expands any macro, condition or loop that it meets (expand.go).
//   - A recursive descent evaluates the tokens that remain: statement.go, then
//     expression.go, then primary.go. Each of its functions starts on its own
//     first token, and returns with the token after its last one current.
//   - primitives.go binds each built-in word to its Go function. vocabulary.mf
//     defines the other words in the language itself.
//   - Equations go to package linear, knots to package fit, and ink to package
//     ink. glyph.go adds each finished glyph to the font.
//
// # A macro call
//
// define (define.go) stores a macro's body as tokens, with each parameter
// replaced by its index. When advance meets the macro's name, expand makes a
// frame, and call (call.go) reads the arguments into it: an expr is evaluated,
// and a suffix or a text is kept as tokens. call then pushes the frame with the
// body as its tokens, and returns: nothing has run yet. The reader goes on in
// the body, gives an argument for each parameter, and pops the frame at its end.
//
// Two kinds of macro are found by the evaluator and not by advance, and then go
// the same way: a vardef, while a variable's name is read (variablePrimary), and
// a binary operator, once both operands are known (evaluate).
//
// # Two dialects
//
// "Classic" text is that of a .mf file, and "modern" text that of a .glyph file.
// Each token's position says which it is. Classic operators round to METAFONT's
// fixed point, and only modern text has the words that METAFONT lacks.
//
// # Errors
//
// fail (errors.go) reports an error and abandons the statement; abort ends the
// run. Both unwind by panic, so no function returns an error. explain.go words the
// messages, and limits.go counts work so that every source ends.
//
// # Running one glyph
//
// A variable font asks for single glyphs at many locations. A Program (program.go)
// keeps a machine for each core, which scans each file once (lex.go) and starts
// each run from a snapshot (snapshot.go). To make one glyph it runs the statements
// between the glyphs, skips the other glyphs, and pauses after the wanted one, to
// be resumed for the next at that location (worker.go).
//
// It may skip a glyph only if it knows all that the glyph's text could write, down
// any branch (analyse.go, effects.go). It marks those names stale, and a run that
// reads one starts again without skipping the writers (skip.go).
//
// # Adding a word
//
// A new word is sound as it is: a glyph that could reach it is never skipped. Two rules keep it so.
//
//   - Keep a run's state in the machine, and make its maps in reset. Keep nothing
//     in a primitive's closure, and nothing of a symbol outside its binding.
//   - Read what glyphs can write only through the evaluator, valueOf, internal,
//     hasVariable and finishedGlyph, which notice what is stale.
//
// If the word changes nothing outside its glyph, and reads its operands as an
// operator or as a list of expressions, add it to hasNoEffect, so that glyphs which
// use it can be skipped. TestResumedRunsMatchWholeRuns is the place to prove that.
package interp
