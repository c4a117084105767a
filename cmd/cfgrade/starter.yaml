# After each edit, run cfgrade lint on this file.
version: 1
title: Homework 1

exercises:
  # Students get the grammar, and must keep its language.
  - id: normal-form
    title: Chomsky normal form
    grammar: |
      S -> a S b | A
      A -> c A | c
    require: [cnf]
    points: 10

  # Students get only the prompt. The solution defines the language, and is never shown.
  - id: twice
    title: Write a grammar
    prompt: Write a grammar for the words with n a's and then 2n b's, for any n ≥ 0.
    solution: |
      S -> a S b b | ε
    require: [unambiguous]

  # A built-in exercise, from cfgrade list. Other keys replace its own.
  - use: expr-1
    points: 5
