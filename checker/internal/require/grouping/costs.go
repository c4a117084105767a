package grouping

import "github.com/cfgrade/cfgrade/internal/base/work"

// What the steps of this package cost, in units of work.
const (
	symbolBytes = 4
	nameBytes   = 2 * work.WordBytes // a string header

	// layerRuleCost keeps a rule of a layer, and an entry for each of its two operands' layers.
	layerRuleCost = work.SliceBytes + 2*work.MapEntry + 3*work.Allocation
	// layerSymbolCost keeps a symbol in the layer and twice in the grammar, and looks up its layer and name.
	layerSymbolCost = 3*symbolBytes + 4*work.Lookup
	// printedSymbolCost has fmt add a symbol to a signature, which becomes the key of a map.
	printedSymbolCost = work.MapEntry + 4*work.Allocation + work.Lookup
	// operandCost is one member of a closure, in five scans for a rule's operands and two steps each.
	operandCost = 5 * 2
	// terminalCost keeps a terminal in a word, and a few bytes of it in the word's key.
	terminalCost = nameBytes + symbolBytes
)
