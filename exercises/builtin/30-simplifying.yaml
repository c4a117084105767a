title: Simplifying a grammar
exercises:
  - id: useless-1
    title: Dead ends and islands
    topic: Useless symbols
    level: easy
    prompt: One nonterminal derives no word, and one cannot be reached. Remove both.
    grammar: |
      S -> a A | b B
      A -> a A | c
      B -> b B
      C -> c S | c
    solution: |
      S -> a A
      A -> a A | c
    require: [no-useless]

  - id: useless-2
    title: The order of the two passes
    topic: Useless symbols
    level: medium
    prompt: Removing one kind of useless symbol can make more of the other kind.
    grammar: |
      S -> A B | C a
      A -> a A | b
      B -> B D | D B
      C -> b C | E
      D -> d
      E -> e | B e
    solution: |
      S -> C a
      C -> b C | E
      E -> e
    require: [no-useless]

  - id: epsilon-1
    title: Two nullable symbols
    topic: ε-rules and unit rules
    level: easy
    prompt: Write each rule in every way that its nullable symbols allow.
    grammar: |
      S -> A c B
      A -> a A | ε
      B -> b B | ε
    solution: |
      S -> A c B | A c | c B | c
      A -> a A | a
      B -> b B | b
    require: [epsilon-free]

  - id: epsilon-2
    title: Nullable by way of others
    topic: ε-rules and unit rules
    level: medium
    prompt: Find all the nullable symbols first. Not all of them have an ε-rule.
    grammar: |
      S -> A d A
      A -> B C
      B -> b B | ε
      C -> c | B B
    solution: |
      S -> A d A | A d | d A | d
      A -> B C | B | C
      B -> b B | b
      C -> c | B B | B
    require: [epsilon-free]

  - id: epsilon-3
    title: Keeping the empty word
    topic: ε-rules and unit rules
    level: medium
    prompt: The language has ε, and your grammar must keep it.
    grammar: |
      S -> a S b S | ε
    solution: |
      Z -> S | ε
      S -> a S b S | a S b | a b S | a b
    require: [epsilon-free]
    empty_word: keep

  - id: unit-1
    title: A chain of unit rules
    topic: ε-rules and unit rules
    level: easy
    prompt: Give each nonterminal the other rules of all those that it reaches by unit rules.
    grammar: |
      E -> E + T | T
      T -> T * F | F
      F -> ( E ) | n
    solution: |
      E -> E + T | T * F | ( E ) | n
      T -> T * F | ( E ) | n
      F -> ( E ) | n
    require: [unit-free]

  - id: unit-2
    title: A cycle of unit rules
    topic: ε-rules and unit rules
    level: medium
    prompt: The nonterminals on a cycle of unit rules all derive the same words.
    grammar: |
      S -> A | s B
      A -> B | a A
      B -> C | b
      C -> A | c C c
    solution: |
      S -> s A | a A | b | c A c
      A -> a A | b | c A c
    require: [unit-free, no-useless]

  - id: simplify-1
    title: All three simplifications
    topic: ε-rules and unit rules
    level: hard
    prompt: Choose the order of the steps so that none undoes an earlier one.
    grammar: |
      S -> A B | a C
      A -> a A b | ε
      B -> b B | A
      C -> C c
    solution: |
      S -> A B | a A b | a b | b B | b
      A -> a A b | a b
      B -> b B | b | a A b | a b
    require: [epsilon-free, unit-free, no-useless]
    empty_word: drop

  - id: substitution-1
    title: Replace a nonterminal by its rules
    topic: Substitution
    level: easy
    prompt: Get rid of B by putting each of its right sides in its place.
    grammar: |
      S -> a B c | S d
      B -> b S | f
    solution: |
      S -> a b S c | a f c | S d
    require:
      - max-nonterminals: {n: 1}

  - id: substitution-2
    title: Twice in one rule
    topic: Substitution
    level: medium
    prompt: Get rid of A and B. Each occurrence chooses its right side by itself.
    grammar: |
      S -> A c A | d
      A -> a | B b
      B -> S e
    solution: |
      S -> a c a | a c S e b | S e b c a | S e b c S e b | d
    require:
      - max-nonterminals: {n: 1}
