title: Normal forms
exercises:
  - id: cnf-1
    title: Terminals and long rules
    topic: Chomsky normal form
    level: easy
    prompt: Give each terminal a nonterminal, and cut the long rule into pairs.
    grammar: |
      S -> a S b | c
    solution: |
      S -> A R | c
      R -> S B
      A -> a
      B -> b
    require: [cnf]

  - id: cnf-2
    title: With ε-rules and unit rules
    topic: Chomsky normal form
    level: medium
    prompt: Remove the ε-rules first, and then the unit rules.
    grammar: |
      S -> A S c | B
      A -> a A | ε
      B -> b B | b
    solution: |
      S -> A R | S Z | Y B | b
      R -> S Z
      A -> X A | a
      B -> Y B | b
      X -> a
      Y -> b
      Z -> c
    require: [cnf]

  - id: cnf-3
    title: Keeping the empty word
    topic: Chomsky normal form
    level: medium
    prompt: The language has ε, and your grammar must keep it.
    grammar: |
      S -> 0 S 0 | 1 S 1 | ε
    solution: |
      Z -> A P | B Q | ε
      S -> A P | B Q
      P -> S A | 0
      Q -> S B | 1
      A -> 0
      B -> 1
    require: [cnf]
    empty_word: keep

  - id: cnf-4
    title: Expressions
    topic: Chomsky normal form
    level: hard
    prompt: Begin with a new start symbol.
    grammar: |
      E -> E + T | T
      T -> T * F | F
      F -> ( E ) | n
    solution: |
      S -> E A | T B | L C | n
      E -> E A | T B | L C | n
      T -> T B | L C | n
      F -> L C | n
      A -> P T
      B -> M F
      C -> E R
      P -> +
      M -> *
      L -> (
      R -> )
    require:
      - cnf: {start_on_right: false}

  - id: gnf-1
    title: Terminals further in
    topic: Greibach normal form
    level: easy
    prompt: Each rule starts well already. Only nonterminals may follow.
    grammar: |
      S -> a S b S | a b | c
    solution: |
      S -> a S B S | a B | c
      B -> b
    require: [gnf]

  - id: gnf-2
    title: Substitute at the front
    topic: Greibach normal form
    level: medium
    prompt: Replace each leading nonterminal by its right sides.
    grammar: |
      S -> A B | c
      A -> B a | a S
      B -> b B | b
    solution: |
      S -> b B X B | b X B | a S B | c
      B -> b B | b
      X -> a
    require: [gnf]

  - id: gnf-3
    title: With left recursion
    topic: Greibach normal form
    level: hard
    prompt: Substitution never ends while there is left recursion, so remove that first.
    grammar: |
      S -> S A | a
      A -> S b | c
    solution: |
      S -> a | a R
      R -> a B | a R B | c | a B R | a R B R | c R
      B -> b
    require: [gnf]
