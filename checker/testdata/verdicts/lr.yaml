# LR item sets, tables, conflicts and traces, and the keys about and skip_steps.

- name: LR(0) item sets in I0 blocks, with items of empty rules
  exercise:
    grammar: |
      S -> A b B
      A -> a A | ε
      B -> c | ε
    ask: lr-items
    parser: lr0
  answer: |
    I0:
      S' -> . S
      S -> . A b B
      A -> . a A
      A -> .

    I1:
      S' -> S .

    I2:
      S -> A . b B

    I3:
      A -> a . A
      A -> . a A
      A -> .

    I4:
      S -> A b . B
      B -> . c
      B -> .

    I5:
      A -> a A .

    I6:
      S -> A b B .

    I7:
      B -> c .
  expect: {status: pass}

- name: LR(0) item sets in LaTeX, numbered from 1 in another order
  exercise:
    grammar: |
      S -> a A c | b
      A -> A d | S
    ask: lr-items
    parser: lr0
  file: answer.tex
  answer: |
    \begin{align*}
    I_{1}: & S' \to \cdot S \\
      & S \to \cdot a A c \\
      & S \to \cdot b \\[1ex]
    I_{2}: & S \to a A \cdot c \\
      & A \to A \cdot d \\[1ex]
    I_{3}: & A \to A d \cdot \\[1ex]
    I_{4}: & A \to S \cdot \\[1ex]
    I_{5}: & S \to b \cdot \\[1ex]
    I_{6}: & S \to a A c \cdot \\[1ex]
    I_{7}: & S \to a \cdot A c \\
      & A \to \cdot A d \\
      & A \to \cdot S \\
      & S \to \cdot a A c \\
      & S \to \cdot b \\[1ex]
    I_{8}: & S' \to S \cdot
    \end{align*}
  expect: {status: pass}

- name: LR(0) item sets that lack one closure item
  exercise:
    grammar: |
      E -> E - T | T
      T -> n | ( E )
    ask: lr-items
    parser: lr0
  answer: |
    I0:
      E' → •E
      E → •E-T
      E → •T
      T → •n
      T → •(E)

    I1:
      E' → E•
      E → E•-T

    I2:
      E → T•

    I3:
      T → n•

    I4:
      T → (•E)
      E → •E-T
      E → •T
      T → •n
      T → •(E)

    I5:
      E → E-•T
      T → •n

    I6:
      T → (E•)
      E → E•-T

    I7:
      E → E-T•

    I8:
      T → (E)•
  expect: {status: fail, failed: [lr-items]}

- name: LR(1) states with lookaheads and transitions
  exercise:
    grammar: |
      S -> P q P
      P -> p P | r
    ask: lr-items
    parser: lr1
  answer: |
    State 0
      [S' -> . S, $]
      [S -> . P q P, $]
      [P -> . p P, q]
      [P -> . r, q]
      on S goto 4
      on P goto 1
      on p goto 3
      on r goto 8

    State 1
      [S -> P . q P, $]
      on q goto 6

    State 2
      [P -> p . P, $]
      [P -> . p P, $]
      [P -> . r, $]
      on P goto 5
      on p goto 2
      on r goto 9

    State 3
      [P -> p . P, q]
      [P -> . p P, q]
      [P -> . r, q]
      on P goto 7
      on p goto 3
      on r goto 8

    State 4
      [S' -> S ., $]

    State 5
      [P -> p P ., $]

    State 6
      [S -> P q . P, $]
      [P -> . p P, $]
      [P -> . r, $]
      on P goto 10
      on p goto 2
      on r goto 9

    State 7
      [P -> p P ., q]

    State 8
      [P -> r ., q]

    State 9
      [P -> r ., $]

    State 10
      [S -> P q P ., $]
  expect: {status: pass}

- name: LR(1) states with one wrong lookahead
  exercise:
    grammar: |
      S -> A b B
      A -> a A | ε
      B -> c | ε
    ask: lr-items
    parser: lr1
  answer: |
    State 0
      [S' -> . S, $]
      [S -> . A b B, $]
      [A -> . a A, b]
      [A -> ., $]
      on S goto 1
      on A goto 2
      on a goto 3

    State 1
      [S' -> S ., $]

    State 2
      [S -> A . b B, $]
      on b goto 4

    State 3
      [A -> a . A, b]
      [A -> . a A, b]
      [A -> ., b]
      on A goto 5
      on a goto 3

    State 4
      [S -> A b . B, $]
      [B -> . c, $]
      [B -> ., $]
      on B goto 6
      on c goto 7

    State 5
      [A -> a A ., b]

    State 6
      [S -> A b B ., $]

    State 7
      [B -> c ., $]
  expect: {status: fail, failed: [lr-items]}

- name: LALR(1) item sets with merged names
  exercise:
    grammar: |
      S -> M M
      M -> u M | v
    ask: lr-items
    parser: lalr1
  file: answer.md
  answer: |
    | State | Items |
    |---|---|
    | I<sub>0</sub> | [S' -> ·S, $] <br> [S -> ·MM, $] <br> [M -> ·uM, u/v] <br> [M -> ·v, u/v] |
    | I<sub>1</sub> | [S' -> S·, $] |
    | I<sub>2</sub> | [S -> M·M, $] <br> [M -> ·uM, $] <br> [M -> ·v, $] |
    | I<sub>36</sub> | [M -> u·M, u/v/$] <br> [M -> ·uM, u/v/$] <br> [M -> ·v, u/v/$] |
    | I<sub>47</sub> | [M -> v·, u/v/$] |
    | I<sub>5</sub> | [S -> MM·, $] |
    | I<sub>89</sub> | [M -> uM·, u/v/$] |
  expect: {status: pass}

- name: LR(0) item sets that lack a state
  exercise:
    grammar: |
      S -> a A c | b
      A -> A d | S
    ask: lr-items
    parser: lr0
  file: answer.md
  answer: |
    | State | Items |
    |---|---|
    | I<sub>0</sub> | S' -> ·S <br> S -> ·aAc <br> S -> ·b |
    | I<sub>1</sub> | S' -> S· |
    | I<sub>2</sub> | S -> a·Ac <br> A -> ·Ad <br> A -> ·S <br> S -> ·aAc <br> S -> ·b |
    | I<sub>3</sub> | S -> b· |
    | I<sub>4</sub> | S -> aA·c <br> A -> A·d |
    | I<sub>5</sub> | A -> S· |
    | I<sub>6</sub> | S -> aAc· |
  expect: {status: fail, failed: [lr-items]}

- name: SLR table in Markdown, states in another order
  exercise:
    grammar: |
      E -> E - T | T
      T -> n | ( E )
    ask: lr-table
    parser: slr1
  file: answer.md
  answer: |
    | State | -  | n  | (  | )  | $   | E | T |
    |-------|----|----|----|----|-----|---|---|
    | 0     |    | s6 | s1 |    |     | 3 | 4 |
    | 1     |    | s6 | s1 |    |     | 7 | 4 |
    | 2     | r4 |    |    | r4 | r4  |   |   |
    | 3     | s8 |    |    |    | acc |   |   |
    | 4     | r2 |    |    | r2 | r2  |   |   |
    | 5     | r1 |    |    | r1 | r1  |   |   |
    | 6     | r3 |    |    | r3 | r3  |   |   |
    | 7     | s8 |    |    | s2 |     |   |   |
    | 8     |    | s6 | s1 |    |     |   | 5 |
  expect: {status: pass}

- name: SLR table in HTML that reduces on every terminal
  exercise:
    grammar: |
      E -> E - T | T
      T -> n | ( E )
    ask: lr-table
    parser: slr1
  file: answer.md
  answer: |
    <table>
    <thead>
    <tr><th rowspan="2">State</th><th colspan="5">ACTION</th><th colspan="2">GOTO</th></tr>
    <tr><th>-</th><th>n</th><th>(</th><th>)</th><th>$</th><th>E</th><th>T</th></tr>
    </thead>
    <tbody>
    <tr><td>0</td><td></td><td>s3</td><td>s4</td><td></td><td></td><td>1</td><td>2</td></tr>
    <tr><td>1</td><td>s5</td><td></td><td></td><td></td><td>acc</td><td></td><td></td></tr>
    <tr><td>2</td><td>r2</td><td></td><td></td><td>r2</td><td>r2</td><td></td><td></td></tr>
    <tr><td>3</td><td>r3</td><td>r3</td><td>r3</td><td>r3</td><td>r3</td><td></td><td></td></tr>
    <tr><td>4</td><td></td><td>s3</td><td>s4</td><td></td><td></td><td>6</td><td>2</td></tr>
    <tr><td>5</td><td></td><td>s3</td><td>s4</td><td></td><td></td><td></td><td>7</td></tr>
    <tr><td>6</td><td>s5</td><td></td><td></td><td>s8</td><td></td><td></td><td></td></tr>
    <tr><td>7</td><td>r1</td><td></td><td></td><td>r1</td><td>r1</td><td></td><td></td></tr>
    <tr><td>8</td><td>r4</td><td></td><td></td><td>r4</td><td>r4</td><td></td><td></td></tr>
    </tbody>
    </table>
  expect: {status: fail, failed: [lr-table]}

- name: LALR table in LaTeX with a two-row header and merged names
  exercise:
    grammar: |
      S -> M M
      M -> u M | v
    ask: lr-table
    parser: lalr1
  file: answer.tex
  answer: |
    \begin{tabular}{c|ccc|cc}
    \hline
    \multirow{2}{*}{State} & \multicolumn{3}{c|}{ACTION} & \multicolumn{2}{c}{GOTO} \\
     & $u$ & $v$ & \$ & $S$ & $M$ \\ \hline
    0 & s36 & s47 &  & 1 & 2 \\
    1 &  &  & acc &  &  \\
    2 & s36 & s47 &  &  & 5 \\
    36 & s36 & s47 &  &  & 89 \\
    47 & r3 & r3 & r3 &  &  \\
    5 &  &  & r1 &  &  \\
    89 & r2 & r2 & r2 &  &  \\
    \hline
    \end{tabular}
  expect: {status: pass}

- name: tab-separated LR(1) table with a wrong goto
  exercise:
    grammar: |
      S -> P q P
      P -> p P | r
    ask: lr-table
    parser: lr1
  answer: |
    State	q	p	r	$	S	P
    0		s3	s4		1	2
    1				acc		
    2	s5					
    3		s3	s4			2
    4	r3					
    5		s8	s9			7
    6	r2					
    7				r1		
    8		s8	s9			10
    9				r3		
    10				r2		
  expect: {status: fail, failed: [lr-table]}

- name: SLR table in HTML with a conflict in a cell
  exercise:
    grammar: |
      E -> E + E | n
    ask: lr-table
    parser: slr1
  file: answer.md
  answer: |
    <table>
    <thead>
    <tr><th rowspan="2">State</th><th colspan="3">ACTION</th><th colspan="1">GOTO</th></tr>
    <tr><th>+</th><th>n</th><th>$</th><th>E</th></tr>
    </thead>
    <tbody>
    <tr><td>1</td><td></td><td>s3</td><td></td><td>2</td></tr>
    <tr><td>2</td><td>s4</td><td></td><td>acc</td><td></td></tr>
    <tr><td>3</td><td>r2</td><td></td><td>r2</td><td></td></tr>
    <tr><td>4</td><td></td><td>s3</td><td></td><td>5</td></tr>
    <tr><td>5</td><td>s4/r1</td><td></td><td>r1</td><td></td></tr>
    </tbody>
    </table>
  expect: {status: pass}

- name: ACTION and GOTO apart, with rules in the cells
  exercise:
    grammar: |
      S -> A b B
      A -> a A | ε
      B -> c | ε
    ask: lr-table
    parser: slr1
  file: answer.md
  answer: |
    ACTION

    | State | b           | a  | c  | $             |
    |-------|-------------|----|----|---------------|
    | 0     | r(A -> ε)   | s3 |    |               |
    | 1     |             |    |    | acc           |
    | 2     | s4          |    |    |               |
    | 3     | r(A -> ε)   | s3 |    |               |
    | 4     |             |    | s7 | r(B -> ε)     |
    | 5     | r(A -> a A) |    |    |               |
    | 6     |             |    |    | r(S -> A b B) |
    | 7     |             |    |    | r(B -> c)     |

    GOTO

    | State | S | A | B |
    |-------|---|---|---|
    | 0     | 1 | 2 |   |
    | 3     |   | 5 |   |
    | 4     |   |   | 6 |
  expect: {status: pass}

- name: the LALR table where the LR(1) table is asked for
  exercise:
    grammar: |
      S -> M M
      M -> u M | v
    ask: lr-table
    parser: lr1
  file: answer.md
  answer: |
    | State | ACTION |    |     | GOTO |   |
    |-------|--------|----|-----|------|---|
    |       | u      | v  | $   | S    | M |
    | 0     | s3     | s4 |     | 1    | 2 |
    | 1     |        |    | acc |      |   |
    | 2     | s3     | s4 |     |      | 5 |
    | 3     | s3     | s4 |     |      | 6 |
    | 4     | r3     | r3 | r3  |      |   |
    | 5     |        |    | r1  |      |   |
    | 6     | r2     | r2 | r2  |      |   |
  expect: {status: fail, failed: [lr-table]}

- name: the dangling else, with its items
  exercise:
    grammar: |
      S -> if c then S | if c then S else S | go
    ask: lr-conflict
    parser: lalr1
  answer: |
    shift/reduce on else

      S -> if c then S .
      S -> if c then S . else S
  expect: {status: pass}

- name: no conflict in the LR(1) table
  exercise:
    grammar: |
      S -> a A d | a B e | b B d | b A f
      A -> c
      B -> c
    ask: lr-conflict
    parser: lr1
  answer: |
    none
  expect: {status: pass}

- name: none, though merging makes a conflict
  exercise:
    grammar: |
      S -> a A d | a B e | b B d | b A f
      A -> c
      B -> c
    ask: lr-conflict
    parser: lalr1
  answer: |
    none
  expect: {status: fail, failed: [lr-conflict]}

- name: the wrong kind of conflict
  exercise:
    grammar: |
      E -> E + E | n
    ask: lr-conflict
    parser: slr1
  answer: |
    reduce/reduce on +
  expect: {status: fail, failed: [lr-conflict]}

- name: SLR trace with states and symbols in two columns
  exercise:
    grammar: |
      E -> E - T | T
      T -> n | ( E )
    ask: trace
    parser: slr1
    word: n - ( n )
  file: answer.md
  answer: |
    | Stack       | Symbols | Input  | Action            |
    |-------------|---------|--------|-------------------|
    | 0           |         | n-(n)$ | shift             |
    | 0 6         | n       | -(n)$  | reduce T -> n     |
    | 0 4         | T       | -(n)$  | reduce E -> T     |
    | 0 3         | E       | -(n)$  | shift             |
    | 0 3 8       | E-      | (n)$   | shift             |
    | 0 3 8 1     | E-(     | n)$    | shift             |
    | 0 3 8 1 6   | E-(n    | )$     | reduce T -> n     |
    | 0 3 8 1 4   | E-(T    | )$     | reduce E -> T     |
    | 0 3 8 1 7   | E-(E    | )$     | shift             |
    | 0 3 8 1 7 2 | E-(E)   | $      | reduce T -> ( E ) |
    | 0 3 8 5     | E-T     | $      | reduce E -> E - T |
    | 0 3         | E       | $      | accept            |
  expect: {status: pass}

- name: LR(0) trace with states only
  exercise:
    grammar: |
      S -> a A c | b
      A -> A d | S
    ask: trace
    parser: lr0
    word: a b d c
  answer: |
    Stack	Input	Action
    0	abdc$	s2
    0 2	bdc$	s3
    0 2 3	dc$	r2
    0 2 5	dc$	r4
    0 2 4	dc$	s7
    0 2 4 7	c$	r3
    0 2 4	c$	s6
    0 2 4 6	$	r1
    0 1	$	acc
  expect: {status: pass}

- name: shift-reduce trace with the wrong rule in one row
  exercise:
    grammar: |
      E -> E - T | T
      T -> n | ( E )
    ask: trace
    parser: shift-reduce
    word: n - n
  answer: |
    Stack      Input      Action
    $          n - n $    shift
    $ n        - n $      reduce T -> n
    $ T        - n $      reduce E -> T
    $ E        - n $      shift
    $ E -      n $        shift
    $ E - n    $          reduce T -> n
    $ E - T    $          reduce E -> T
    $ E        $          accept
  expect: {status: fail, failed: [trace]}

- name: LL(1) trace with the top of the stack at the left
  exercise:
    grammar: |
      S -> a S b | T
      T -> c T | ε
    ask: trace
    parser: ll1
    word: a c b
  file: answer.tex
  answer: |
    \begin{tabular}{lrl}
    Stack & Input & Action \\ \hline
    $S\,\$$ & $a\,c\,b\,\$$ & $S \to a S b$ \\
    $a\,S\,b\,\$$ & $a\,c\,b\,\$$ & match $a$ \\
    $S\,b\,\$$ & $c\,b\,\$$ & $S \to T$ \\
    $T\,b\,\$$ & $c\,b\,\$$ & $T \to c T$ \\
    $c\,T\,b\,\$$ & $c\,b\,\$$ & match $c$ \\
    $T\,b\,\$$ & $b\,\$$ & $T \to \varepsilon$ \\
    $b\,\$$ & $b\,\$$ & match $b$ \\
    $\$$ & $\$$ & accept \\
    \end{tabular}
  expect: {status: pass}

- name: LL(1) trace, top at the right, that pushes one rule backwards
  exercise:
    grammar: |
      S -> a S b | T
      T -> c T | ε
    ask: trace
    parser: ll1
    word: a a b b
  file: answer.md
  answer: |
    | Stack | Input | Action     |
    |-------|-------|------------|
    | $S    | aabb$ | S -> a S b |
    | $bSa  | aabb$ | match a    |
    | $bS   | abb$  | S -> a S b |
    | $baSb | abb$  | match a    |
    | $bbS  | bb$   | S -> T     |
    | $bbT  | bb$   | T -> ε     |
    | $bb   | bb$   | match b    |
    | $b    | b$    | match b    |
    | $     | $     | accept     |
  expect: {status: fail, failed: [trace]}

- name: LALR trace in which a shift leaves its terminal in the input
  exercise:
    grammar: |
      S -> P q P
      P -> p P | r
    ask: trace
    parser: lalr1
    word: p r q r
  answer: |
    Stack            Input        Action
    0                p r q r $    shift 3
    0 p 3            r q r $      shift 4
    0 p 3 r 4        r q r $      reduce P -> r
    0 p 3 P 6        q r $        reduce P -> p P
    0 P 2            q r $        shift 5
    0 P 2 q 5        r $          shift 4
    0 P 2 q 5 r 4    $            reduce P -> r
    0 P 2 q 5 P 7    $            reduce S -> P q P
    0 S 1            $            accept
  expect: {status: fail, failed: [trace]}

- name: FOLLOW sets of the student's own grammar
  exercise:
    title: Parsing homework
    exercises:
      - id: rewrite
        grammar: |
          L -> L + x | x
        require: [no-left-recursion]
        solution: |
          L -> x R
          R -> + x R | ε
      - id: sets
        about: rewrite
        ask: follow
  file: answers.md
  answer: |
    ## rewrite

    L -> x M
    M -> + L | ε

    ## sets

    FOLLOW(L) = {$}
    FOLLOW(M) = {$}
  expect: {exercise: sets, status: pass}

- name: right FIRST sets of a wrong grammar
  exercise:
    title: Parsing homework
    exercises:
      - id: rewrite
        grammar: |
          L -> L + x | x
        require: [no-left-recursion]
        solution: |
          L -> x R
          R -> + x R | ε
      - id: sets
        about: rewrite
        ask: first
  file: answers.md
  answer: |
    ## rewrite

    L -> x R
    R -> + x R | + x

    ## sets

    FIRST(L) = {x}
    FIRST(R) = {+}
  expect: {exercise: sets, status: pass}

- name: FIRST sets that fit the model but not the student's grammar
  exercise:
    title: Parsing homework
    exercises:
      - id: rewrite
        grammar: |
          L -> L + x | x
        require: [no-left-recursion]
        solution: |
          L -> x R
          R -> + x R | ε
      - id: sets
        about: rewrite
        ask: first
  file: answers.md
  answer: |
    ## rewrite

    L -> x R
    R -> + x R | + x

    ## sets

    FIRST(L) = {x}
    FIRST(R) = {+, ε}
  expect: {exercise: sets, status: fail, failed: [first]}

- name: a leftmost derivation that skips steps
  exercise:
    grammar: |
      E -> E - T | T
      T -> n | ( E )
    ask: derivation
    word: n - ( n - n )
    order: leftmost
    skip_steps: true
  answer: |
    E => E - T => n - T => n - ( E ) => n - ( n - n )
  expect: {status: pass}

- name: skipped steps, but not in leftmost order
  exercise:
    grammar: |
      E -> E - T | T
      T -> n | ( E )
    ask: derivation
    word: n - ( n )
    order: leftmost
    skip_steps: true
  answer: |
    E => E - T => E - ( n ) => n - ( n )
  expect: {status: fail, failed: [derivation]}

- name: a list and an option in EBNF
  exercise:
    grammar: |
      L -> L c I | I
      I -> a O
      O -> b | ε
    require: [ebnf]
  answer: |
    L -> I { c I }
    I -> a [ b ]
  expect: {status: pass}

- name: an option in EBNF, but the list still recurses
  exercise:
    grammar: |
      L -> L c I | I
      I -> a O
      O -> b | ε
    require: [ebnf]
  answer: |
    L -> L c I | I
    I -> a [ b ]
  expect: {status: fail, failed: [ebnf]}
