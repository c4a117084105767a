title: HW 4
exercises:
  - id: equal
    prompt: Some a's, then as many b's.
    points: 6
    solution: |
      Secret -> a Secret b | ε
  - id: list
    prompt: One or more x, with {{commas}} <between> them.
    points: 4
    feedback: verdict
    solution: |
      Secret -> x | x , Secret
