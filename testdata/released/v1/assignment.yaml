title: Homework 3
exercises:
  - id: twice
    title: Write a grammar
    prompt: Write a grammar for the words with n a's and then 2n b's, for any n ≥ 0.
    solution: |
      S -> a S b b | ε

  - id: cnf
    title: Chomsky normal form
    grammar: |
      S -> a S b | C
      C -> c C | c
    require: [cnf]

  - id: expr
    title: Remove the ambiguity
    prompt: Times binds tighter than plus, and both group to the left.
    grammar: |
      E -> E + E | E * E | ( E ) | id
    require:
      - unambiguous
      - precedence:
          - left: ["+"]
          - left: ["*"]

  - id: derive
    title: A leftmost derivation
    ask: derivation
    order: leftmost
    word: aabb
    grammar: |
      S -> a S b S | ε
    points: 5

  - id: follow
    title: FOLLOW sets
    ask: follow
    grammar: |
      S -> A B c
      A -> a A | ε
      B -> b | ε
    points: 5

  - {id: tree, ask: parse-tree, word: ab, grammar: "S -> a S b | ε", feedback: witness}
  - {id: two, ask: ambiguous-word, evidence: trees, grammar: "S -> S S | a", scoring: all-or-nothing}
  - {id: words, ask: members, in: 2, out: 1, regex: "a*b", feedback: verdict}
  - {id: nullable, ask: symbols, set: nullable, grammar: "S -> a S | A\nA -> b"}
  - {id: first, ask: first, of: [S], grammar: "S -> a S | ε"}
  - {id: table, ask: ll1-table, grammar: "S -> a S | ε"}
  - {id: cyk, ask: cyk-table, word: aa, grammar: "S -> S S | a"}
  - {id: classes, ask: classify, properties: [ll1, lr0], end_marker: true, grammar: "S -> S b | c"}
  - id: options
    grammar: "S -> A S | ε\nA -> a"
    terminals: [a]
    empty_word: drop
    hints: edit
    max_length: 12
    effort: 2
    require: [{unit-free: {weight: 2}}, {ll: {k: 2}}, {max-rules: {n: 4}}]
