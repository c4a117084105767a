title: Ambiguity
exercises:
  - id: ambiguity-1
    title: A list that splits anywhere
    topic: Ambiguity
    level: easy
    prompt: A list of three items can be cut in two places. Leave only one.
    grammar: |
      L -> L ; L | x
    solution: |
      L -> L ; x | x
    require: [unambiguous]

  - id: ambiguity-2
    title: Growing at both ends
    topic: Ambiguity
    level: easy
    prompt: The a's and b's can be added in any order. Fix one order.
    grammar: |
      S -> a S | S b | c
    solution: |
      S -> a S | B
      B -> B b | c
    require: [unambiguous]

  - id: ambiguity-3
    title: Balanced brackets
    topic: Ambiguity
    level: medium
    prompt: Think of where the partner of the first bracket stands.
    grammar: |
      S -> S S | ( S ) | ε
    solution: |
      S -> ( S ) S | ε
    require: [unambiguous]

  - id: ambiguity-4
    title: Two cases that overlap
    topic: Ambiguity
    level: medium
    prompt: Find the words that both A and B derive, and give them to only one.
    grammar: |
      S -> A | B
      A -> a A b | a A | ε
      B -> a B b | B b | ε
    solution: |
      S -> a S | T
      T -> T b | ε
    require: [unambiguous]

  - id: ambiguity-5
    title: Equal counts
    topic: Ambiguity
    level: hard
    prompt: Cut a word at the first place where its counts of a and b are equal again.
    grammar: |
      S -> a S b S | b S a S | ε
    solution: |
      S -> a A b S | b B a S | ε
      A -> a A b A | ε
      B -> b B a B | ε
    require: [unambiguous]

  - id: ambiguity-6
    title: Make it ambiguous
    topic: Ambiguity
    level: easy
    prompt: Ambiguity belongs to a grammar, not to its language. Show that, without unit rules or ε-rules.
    grammar: |
      S -> a S | b S | c
    solution: |
      S -> A S | c
      A -> A A | a | b
    require: [ambiguous, unit-free, epsilon-free]
