# Wrong answers with the mark out of 10 that a teacher might give. Model-labelled,
# before the scores were seen.
- exercise:
    prompt: a^i b^j with i > j
    solution: S -> a S b | a S | a
  answers:
  - {mark: 7, answer: "S -> a S b | a S | ε", why: allows i = j}
  - {mark: 6, answer: "S -> a S b | a S", why: no base case}
  - {mark: 4, answer: "S -> a S b | a", why: exactly one more a}
  - {mark: 5, answer: "S -> a S b | S b | b", why: the mirror image}
  - {mark: 0.5, answer: "S -> A B\nA -> a A | a\nB -> b B | ε", why: counts nothing}
  - {mark: 0, answer: "S -> a | a a | a a b | a a a b", why: a list}
- exercise:
    prompt: a^i b^j c^k with i = j or j = k
    solution: "S -> X C | A Y\nX -> a X b | ε\nY -> b Y c | ε\nA -> a A | ε\nC -> c C | ε"
  answers:
  - {mark: 8, answer: "S -> X C | A Y\nX -> a X b | ε\nY -> b Y c | ε\nA -> a A | ε\nC -> c C | c", why: one base case}
  - {mark: 6.5, answer: "S -> X C | A Y\nX -> a X b | a b\nY -> b Y c | b c\nA -> a A | ε\nC -> c C | ε", why: j at least 1}
  - {mark: 4.5, answer: "S -> X C\nX -> a X b | ε\nC -> c C | ε", why: one half}
  - {mark: 3, answer: "S -> X Y\nX -> a X b | ε\nY -> b Y c | ε", why: concatenates the two}
  - {mark: 0.5, answer: "S -> a S | B\nB -> b B | C\nC -> c C | ε", why: the outline}
  - {mark: 1, answer: "S -> a S b c | ε", why: tries to count all three}
- exercise:
    prompt: 'w # the reverse of w, over 0 and 1'
    solution: "S -> 0 S 0 | 1 S 1 | '#'"
  answers:
  - {mark: 7, answer: "S -> 0 S 0 | 1 S 1 | ε", why: no marker}
  - {mark: 7, answer: "S -> 0 S 0 | 1 S 1 | '#' | ε", why: marker optional}
  - {mark: 4, answer: "S -> 0 S 1 | 1 S 0 | '#'", why: complements}
  - {mark: 1, answer: "S -> W '#' W\nW -> 0 W | 1 W | ε", why: the outline}
  - {mark: 3, answer: "S -> 0 S 0 | '#'", why: zeros only}
- exercise:
    prompt: an even number of a's, over a and b
    solution: "E -> b E | a O | ε\nO -> b O | a E"
    require: [right-linear]
  answers:
  - {mark: 7, answer: "E -> b E | a O\nO -> b O | a E | ε", why: odd instead}
  - {mark: 7, answer: "E -> b E | a O | ε\nO -> a E", why: no b between two a's}
  - {mark: 6, answer: "S -> b S | a B a S | ε\nB -> b B | ε", why: "right words, not right-linear"}
  - {mark: 3.5, answer: "S -> a a S | b S | ε", why: a's only in pairs}
  - {mark: 0, answer: "S -> a S | b S | ε", why: every word}
  - {mark: 1, answer: "S -> a a S | ε", why: no b}
- exercise:
    prompt: 'nested lists such as [n, [n, n], []]'
    solution: "V -> n | '[' ']' | '[' L ']'\nL -> V | V ',' L"
  answers:
  - {mark: 8, answer: "V -> n | '[' L ']'\nL -> V | V ',' L", why: no empty list}
  - {mark: 7, answer: "V -> n | '[' L ']'\nL -> V | V ',' L | ε", why: trailing comma}
  - {mark: 6, answer: "V -> n | '[' ']' | '[' L ']'\nL -> V | V ',' V", why: two elements at most}
  - {mark: 4, answer: "V -> n | '[' ']' | '[' L ']'\nL -> n | n ',' L", why: no nesting}
  - {mark: 0, answer: "V -> n V | '[' V | ']' V | ',' V | ε", why: every word}
- exercise:
    grammar: E -> E or E | E and E | E ^ E | ( E ) | v
    require: [unambiguous, {precedence: [{left: [or]}, {left: [and]}, {right: ["^"]}]}]
  answers:
  - {mark: 8, answer: "E -> E or T | T\nT -> T and P | P\nP -> P ^ F | F\nF -> ( E ) | v", why: one level leans the wrong way}
  - {mark: 6, answer: "E -> E and T | T\nT -> T or P | P\nP -> F ^ P | F\nF -> ( E ) | v", why: two levels swapped}
  - {mark: 4, answer: "E -> E or F | E and F | E ^ F | F\nF -> ( E ) | v", why: unambiguous but flat}
  - {mark: 4, answer: "E -> E or E | T\nT -> T and T | P\nP -> P ^ P | F\nF -> ( E ) | v", why: levels but no associativity}
  - {mark: 8, answer: "E -> E or T | T\nT -> T and P | P\nP -> F ^ P | F\nF -> ( T ) | v", why: wrong symbol in the brackets}
  - {mark: 0, answer: "E -> E O E | ( E ) | v\nO -> or | and | ^", why: cosmetic}
  - {mark: 0, answer: "E -> ( E ) | v", why: operators deleted}
- exercise:
    grammar: "S -> A B | b\nA -> B S | a\nB -> c B | d"
    require: [gnf]
  answers:
  - {mark: 5, answer: "S -> A B | b\nA -> c B S | d S | a\nB -> c B | d", why: one of two done}
  - {mark: 8, answer: "S -> c B S B | d S B | a B\nB -> c B | d", why: lost S -> b}
  - {mark: 8, answer: "S -> c B S B | d B | a B | b\nB -> c B | d", why: dropped a symbol}
  - {mark: 1, answer: "S -> a B | b\nB -> c B | d", why: dropped the hard rule}
  - {mark: 0, answer: "S -> b\nA -> a\nB -> c B | d", why: deleted the offending rules}
- exercise:
    grammar: "S -> a b c | a b d | a T\nT -> x T y | x T z | w"
    require: [left-factored]
  answers:
  - {mark: 5, answer: "S -> a P\nP -> b Q | T\nQ -> c | d\nT -> x T y | x T z | w", why: T untouched}
  - {mark: 7, answer: "S -> a P\nP -> b c | b d | T\nT -> x T R | w\nR -> y | z", why: one more round was needed}
  - {mark: 8, answer: "S -> a P\nP -> b Q | T\nQ -> c | d | ε\nT -> x T R | w\nR -> y | z", why: a stray ε}
  - {mark: 7, answer: "S -> a P\nP -> b Q | T\nQ -> c | d\nT -> x T R\nR -> y | z", why: lost T -> w}
  - {mark: 0, answer: "S -> a b c\nT -> x T y | w", why: deleted the clashing rules}
- exercise:
    grammar: "S -> A | s S\nA -> B | a A a\nB -> C | b b\nC -> c"
    require: [unit-free]
  answers:
  - {mark: 8, answer: "S -> s S | a A a | b b\nA -> a A a | b b | c", why: one rule not carried up}
  - {mark: 6, answer: "S -> A | s S\nA -> a A a | b b | c", why: one unit rule left of three}
  - {mark: 4.5, answer: "S -> s S | a A a\nA -> a A a | b b\nB -> b b | c", why: one step of each chain only}
  - {mark: 0, answer: "S -> s S\nA -> a A a\nB -> b b\nC -> c", why: deleted the unit rules}
  - {mark: 0, answer: "S -> A E | s S\nA -> B | a A a\nB -> C | b b\nC -> c\nE -> F\nF -> ε", why: hides one and adds one}
- exercise:
    grammar: "S -> A a | b\nA -> A c | S d | f"
    require: [no-left-recursion]
  answers:
  - {mark: 8, answer: "S -> A a | b\nA -> b d R | f R\nR -> c R | a d R", why: no ε}
  - {mark: 7.5, answer: "S -> A a | b\nA -> b d R | f\nR -> c R | a d R | ε", why: one tail left off}
  - {mark: 4, answer: "S -> A a | b\nA -> S d R | f R\nR -> c R | ε", why: only the direct recursion}
  - {mark: 3, answer: "S -> A a | b\nA -> A c | A a d | b d | f", why: "substituted, then stopped"}
  - {mark: 1, answer: "S -> a A | b\nA -> c A | d S | f", why: turned the rules round}
  - {mark: 0, answer: "S -> A a | b\nA -> f", why: deleted the recursion}
