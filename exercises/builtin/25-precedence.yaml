title: Precedence
exercises:
  - id: expr-1
    title: Sums and products
    topic: Precedence
    level: easy
    prompt: Remove the ambiguity. Times binds tighter than plus, and both group to the left.
    grammar: |
      E -> E + E | E * E | ( E ) | id
    solution: |
      E -> E + T | T
      T -> T * F | F
      F -> ( E ) | id
    require:
      - unambiguous
      - precedence:
          - left: ["+"]
          - left: ["*"]

  - id: expr-2
    title: Powers group to the right
    topic: Precedence
    level: medium
    prompt: Remove the ambiguity as school arithmetic does. A tower of powers is worked out from the top.
    grammar: |
      E -> E + E | E - E | E * E | E ^ E | ( E ) | n
    solution: |
      E -> E + T | E - T | T
      T -> T * P | P
      P -> F ^ P | F
      F -> ( E ) | n
    require:
      - unambiguous
      - precedence:
          - left: ["+", "-"]
          - left: ["*"]
          - right: ["^"]

  - id: expr-3
    title: Comparisons do not chain
    topic: Precedence
    level: medium
    prompt: Remove the ambiguity. Your grammar must reject n < n < n, but accept ( n < n ) < n.
    grammar: |
      E -> E < E | E + E | ( E ) | n
    solution: |
      E -> A < A | A
      A -> A + F | F
      F -> ( E ) | n
    require:
      - unambiguous
      - precedence:
          - none: ["<"]
          - left: ["+"]

  - id: expr-4
    title: Logic
    topic: Precedence
    level: medium
    prompt: Remove the ambiguity. A formula may be negated any number of times without brackets.
    grammar: |
      F -> F implies F | F or F | F and F | not F | ( F ) | p
    solution: |
      F -> D implies F | D
      D -> D or C | C
      C -> C and N | N
      N -> not N | ( F ) | p
    require:
      - unambiguous
      - precedence:
          - right: [implies]
          - left: [or]
          - left: [and]
          - right: [not]

  - id: expr-5
    title: Prefix and postfix operators
    topic: Precedence
    level: hard
    prompt: Remove the ambiguity. The minus sign has two levels, and the unary one is the tighter.
    grammar: |
      E -> E - E | E * E | - E | E ! | n
    solution: |
      E -> E - T | T
      T -> T * U | U
      U -> - U | P
      P -> P ! | n
    require:
      - unambiguous
      - precedence:
          - left: ["-"]
          - left: ["*"]
          - right: ["-"]
          - left: ["!"]

  - id: else-1
    title: The dangling else
    topic: Dangling else
    level: medium
    prompt: Remove the ambiguity. Ask which statements may stand just before an else.
    grammar: |
      S -> if c then S | if c then S else S | skip
    solution: |
      S -> if c then S | if c then M else S | skip
      M -> if c then M else M | skip
    require: [unambiguous, nearest-else]

  - id: else-2
    title: The dangling else, with loops and blocks
    topic: Dangling else
    level: hard
    prompt: Remove the ambiguity. A loop can end in an open if, but a block cannot.
    grammar: |
      S -> if c S | if c S else S | while c S | begin S end | skip
    solution: |
      S -> if c S | if c M else S | while c S | begin S end | skip
      M -> if c M else M | while c M | begin S end | skip
    require: [unambiguous, nearest-else]
