title: Regular expressions
exercises:
  - id: regex-1
    title: A fixed ending
    topic: Regular expressions
    level: easy
    prompt: Build the grammar from the parts of the expression. The plus sign is union.
    regex: (a+b)*abb
    solution: |
      S -> A a b b
      A -> a A | b A | ε

  - id: regex-2
    title: A star inside a star
    topic: Regular expressions
    level: medium
    prompt: Give each star a nonterminal, from the inside out.
    regex: (0*1|22)*0
    solution: |
      S -> Z 1 S | 2 2 S | 0
      Z -> 0 Z | ε

  - id: regex-3
    title: A right-linear grammar
    topic: Regular expressions
    level: medium
    prompt: Draw an automaton first. Each of its states becomes a nonterminal.
    regex: b*(ab*ab*)*
    solution: |
      E -> b E | a O | ε
      O -> b O | a E
    require: [right-linear]

  - id: regex-4
    title: A left-linear grammar
    topic: Regular expressions
    level: hard
    prompt: Let each nonterminal derive the words that lead to a state, rather than the words that leave it.
    regex: a(ba|c)*b
    solution: |
      S -> A b
      A -> a | A c | S a
    require: [left-linear]
