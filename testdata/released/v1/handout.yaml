version: 1
title: Homework 3
exercises:
  - id: twice
    title: Write a grammar
    prompt: Write a grammar for the words with n a's and then 2n b's, for any n ≥ 0.
    handout: true
    terminals: [a, b]
    max_length: 20
    words: |
      0: . 0>1
      1: 0>2 1>3
      2: 0>4 1>5
      3: 1>6
      4: 0>7 1>8
      5: 1>9
      6: .
      7: 0>10 1>11
      8: 1>12
      9: 1>3
      10: 0>13 1>14
      11: 1>15
      12: 1>5
      13: 1>16
      14: 1>17
      15: 1>8
      16: 1>18
      17: 1>11
      18: 1>14
      end
  - id: cnf
    title: Chomsky normal form
    grammar: |
      S -> a S b | C
      C -> c C | c
    require: [cnf]
    handout: true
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
    handout: true
  - id: derive
    title: A leftmost derivation
    ask: derivation
    order: leftmost
    word: aabb
    grammar: |
      S -> a S b S | ε
    points: 5
    handout: true
  - id: follow
    title: FOLLOW sets
    ask: follow
    grammar: |
      S -> A B c
      A -> a A | ε
      B -> b | ε
    points: 5
    handout: true
  - id: tree
    ask: parse-tree
    word: ab
    grammar: "S -> a S b | ε"
    feedback: witness
    handout: true
  - id: two
    ask: ambiguous-word
    evidence: trees
    grammar: "S -> S S | a"
    scoring: all-or-nothing
    handout: true
  - id: words
    ask: members
    in: 2
    out: 1
    regex: "a*b"
    feedback: verdict
    handout: true
  - id: nullable
    ask: symbols
    set: nullable
    grammar: "S -> a S | A\nA -> b"
    handout: true
  - id: first
    ask: first
    of: [S]
    grammar: "S -> a S | ε"
    handout: true
  - id: table
    ask: ll1-table
    grammar: "S -> a S | ε"
    handout: true
  - id: cyk
    ask: cyk-table
    word: aa
    grammar: "S -> S S | a"
    handout: true
  - id: classes
    ask: classify
    properties: [ll1, lr0]
    end_marker: true
    grammar: "S -> S b | c"
    handout: true
  - id: options
    grammar: "S -> A S | ε\nA -> a"
    terminals: [a]
    empty_word: drop
    hints: edit
    max_length: 12
    effort: 2
    require: [{unit-free: {weight: 2}}, {ll: {k: 2}}, {max-rules: {n: 4}}]
    handout: true
