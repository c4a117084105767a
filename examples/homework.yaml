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
