package grammar

// A Tree is a parse tree, by name and apart from any grammar.
// A nonterminal without children derives ε.
type Tree struct {
	Symbol   string `json:"symbol"`
	Terminal bool   `json:"terminal,omitempty"`
	// Differs marks a node of one tree that the other tree for the word lacks.
	Differs bool `json:"differs,omitempty"`
	// Wrong marks the node at fault in a tree that a student wrote.
	Wrong    bool   `json:"wrong,omitempty"`
	Children []Tree `json:"children,omitempty"`
}
