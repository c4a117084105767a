title: Grammars for top-down parsers
exercises:
  - id: left-recursion-1
    title: Direct left recursion
    topic: Left recursion
    level: easy
    prompt: Derive the first item, and then a tail of the others.
    grammar: |
      L -> L , x | L ; x | x
    solution: |
      L -> x R
      R -> , x R | ; x R | ε
    require: [no-left-recursion]

  - id: left-recursion-2
    title: Expressions
    topic: Left recursion
    level: medium
    prompt: Treat each level by itself.
    grammar: |
      E -> E + T | T
      T -> T * F | F
      F -> ( E ) | id
    solution: |
      E -> T E'
      E' -> + T E' | ε
      T -> F T'
      T' -> * F T' | ε
      F -> ( E ) | id
    require: [no-left-recursion]

  - id: left-recursion-3
    title: Indirect left recursion
    topic: Left recursion
    level: medium
    prompt: Substitute until the recursion is direct, and then remove it.
    grammar: |
      S -> A a | b
      A -> S c | A d | f
    solution: |
      S -> A a | b
      A -> b c R | f R
      R -> a c R | d R | ε
    require: [no-left-recursion]

  - id: left-recursion-4
    title: Left recursion behind a nullable symbol
    topic: Left recursion
    level: hard
    prompt: No rule starts with its own head, and yet a top-down parser would loop.
    grammar: |
      S -> N S b | c
      N -> a | ε
    solution: |
      S -> a S b R | c R
      R -> b R | ε
    require: [no-left-recursion]

  - id: factor-1
    title: A common prefix
    topic: Common prefixes
    level: easy
    prompt: Put off the choice until after the part that the alternatives share.
    grammar: |
      S -> id = id | id ( ) | return id
    solution: |
      S -> id R | return id
      R -> = id | ( )
    require: [left-factored]

  - id: factor-2
    title: Prefixes of prefixes
    topic: Common prefixes
    level: medium
    prompt: Factoring once is not enough here.
    grammar: |
      S -> a b c S | a b d | a b | a e
    solution: |
      S -> a A
      A -> b B | e
      B -> c S | d | ε
    require: [left-factored]

  - id: factor-3
    title: An indirect common prefix
    topic: Common prefixes
    level: hard
    prompt: The shared prefix shows only after you substitute.
    grammar: |
      S -> A x | B y
      A -> a b | c
      B -> a d | e S
    solution: |
      S -> a R | c x | e S y
      R -> b x | d y
    require:
      - left-factored: {indirect: true}

  - id: ll-1
    title: Arguments of a call
    topic: LL and LR grammars
    level: medium
    prompt: There is both left recursion and a common prefix to remove.
    grammar: |
      C -> id ( ) | id ( L )
      L -> L , num | num
    solution: |
      C -> id ( A )
      A -> num R | ε
      R -> , num R | ε
    require: [ll1]

  - id: ll-2
    title: A clash with FOLLOW
    topic: LL and LR grammars
    level: hard
    prompt: No two alternatives start alike, and yet one terminal of lookahead is not enough. Look at what follows A.
    grammar: |
      S -> A a b
      A -> a A | c A | ε
    solution: |
      S -> a R | c S
      R -> a R | c S | b
    require: [ll1]

  - id: lr-1
    title: A reduction too early
    topic: LL and LR grammars
    level: hard
    prompt: The parser must choose between A and B before it sees the terminal that decides. Put the choice off.
    grammar: |
      S -> A c x | B c y
      A -> a A | a
      B -> a B | a
    solution: |
      S -> A c x | A c y
      A -> a A | a
    require: [slr1]
