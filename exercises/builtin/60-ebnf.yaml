title: EBNF
exercises:
  - id: ebnf-1
    title: Repetition
    topic: EBNF
    level: easy
    prompt: Replace the star by a recursive nonterminal.
    grammar: |
      List -> "item" ( "," "item" )*
    solution: |
      List -> "item" Rest
      Rest -> "," "item" Rest | ε
    require: [bnf]

  - id: ebnf-2
    title: Options and groups
    topic: EBNF
    level: medium
    prompt: Square brackets mark an optional part, and a plus sign one or more.
    grammar: |
      Number -> [ "-" ] Digit+ [ "." Digit+ ]
      Digit -> "0" | "1"
    solution: |
      Number -> Sign Digits Fraction
      Sign -> "-" | ε
      Fraction -> "." Digits | ε
      Digits -> Digit Digits | Digit
      Digit -> "0" | "1"
    require: [bnf]

  - id: ebnf-3
    title: Canonical form
    topic: EBNF
    level: medium
    prompt: Write one rule to a line, with no EBNF operator and no bar.
    grammar: |
      Block -> "begin" { Statement ";" } "end"
      Statement -> ( "read" | "write" ) "id" | Block
    solution: |
      Block -> "begin" Body "end"
      Body -> Statement ";" Body
      Body -> ε
      Statement -> "read" "id"
      Statement -> "write" "id"
      Statement -> Block
    require:
      - bnf: {alternatives: false}

  - id: ebnf-4
    title: From recursion to repetition
    topic: EBNF
    level: medium
    prompt: Let braces do the work of the recursive rules, and square brackets that of the ε-rule.
    grammar: |
      Sum -> Sum "+" Term | Term
      Term -> Sign "n"
      Sign -> "-" | ε
    solution: |
      Sum -> Term { "+" Term }
      Term -> [ "-" ] "n"
    require: [ebnf]
