# A claim for each way of wording one. They are not meant to be true.
{id: for-all, kind: for-all,
  claim: {formula: "n > 0", from: 2}}
---
{id: for-all-to, kind: for-all,
  claim: {formula: "n > 0", from: -2, to: 9}}
---
{id: counterexample, kind: counterexample,
  claim: {formula: "n > 5", from: 2, at: 3}}
---
{id: counterexample-least, kind: counterexample,
  claim: {formula: "n < 5", from: 2, at: 5, least: true}}
---
{id: shifts-never, kind: shift-set,
  claim: {formula: "n > d", parameter: d, from: 2, set: []}}
---
{id: shifts-never-often, kind: shift-set,
  claim: {formula: "n > d", parameter: d, from: 2, set: [], infinitely-often: true}}
---
{id: shifts-always, kind: shift-set,
  claim: {formula: "n > d", parameter: d, from: 2, set: ["(-inf, inf)"]}}
---
{id: shifts-point, kind: shift-set,
  claim: {formula: "n > d", parameter: d, from: 2, set: ["[sqrt(2)/2, sqrt(2)/2]", "(3, 4]"]}}
---
{id: shifts-often, kind: shift-set,
  claim: {formula: "n > d", parameter: d, from: 2, set: ["(-inf, 0)", "[1, 2)"], infinitely-often: true}}
---
{id: inequality, kind: inequality,
  claim: {variables: [{name: x, range: "(0, inf)"}, {name: y, range: "(-inf, inf)"}, {name: z, range: "[1, 1]"}], formula: "x > 0 or y > z and x > y"}}
---
{id: arbitrary, kind: derivation,
  claim: {arbitrary: [integer r, real c, "function f(x, y)", condition P(k), condition Q], formula: "P(r) implies f(r, c) > 0 or Q"}}
---
{id: false, kind: automata,
  claim: {formula: "forall n: n > 0", refuted: true}}
---
{id: false-at, kind: automata,
  claim: {formula: "forall m, n >= 0: n > m", refuted: true, at: [0, 1]}}
---
{id: false-least, kind: automata,
  claim: {formula: "forall m, n >= 0: n > m", refuted: true, at: [0, 1], least: true}}
---
{id: witness, kind: automata,
  claim: {formula: "exists n >= 0: zeckendorf(n) matches \"10*\"", at: [1], least: true}}
---
{id: morphic, kind: morphic-bound,
  claim: {defs: ["w = word(0 -> 10, 1 -> 01; 0)", "v = image(w; 0 -> , 1 -> 01)", "unused = 1", "a = {k >= 2 : v(k) = 1}"],
    formula: "forall m >= 3: 2*m - a(m) < 4", refuted: true, at: [5], least: true, error: 2*m - a(m),
    infimum: {value: 6}, supremum: {value: 7, at: 8}}}
---
{id: digits, kind: digit-swap,
  claim: {slope: sqrt(2) - 1, offset: -1/2, quotients: [2, 3], weights: [4, 5], swapped: [6, 7], largest-digit: 8,
    condition: e + f <= k, first: e <= 1}}
---
{id: walk-order, kind: walk-extrema,
  claim: {from: 3, to: 3, least-margin: 4, attained-at: [3]}}
---
{id: walk-range, kind: walk-extrema,
  claim: {from: 2, to: 9, least-margin: 4, attained-at: [3, 5],
    table: [{order: 6, min: 11, max: 12, oscillation: 13, margin: 14, inf-phi: 15, sup-phi: 16}]}}
---
{id: rotation, kind: rotation-walk,
  claim: {slope: sqrt(2)/2, offset: 1/3, to: 20, final: 3, min: 4, min-at: 5, max: 6, max-at: 7,
    steps: [{interval: "[0, 1/2)", value: 8}, {interval: "[1/2, 1)", value: -9}]}}
---
{id: returns, kind: first-return,
  claim: {slope: sqrt(2)/2, offset: 0, from: 2, window: ["[0, 1/4)", "(1/2, 1)"],
    pieces: [{interval: "[0, 0]", time: 3, translation: 4, frequency: 5}], gaps: [{gap: 6, frequency: 7}], density: 8, mean-gap: 9}}
---
{id: substitution, kind: substitution,
  claim: {slope: sqrt(2)/2, offset: 0, from: 2, window: ["[0, 1/4)", "(1/2, 1)"],
    visits: {formula: "floor(n/2) = 3"}, coding: [[x -> 3 4], [a -> x^2, b -> x]], substitution: [[a -> a b^3, b -> a]],
    letters: [{letter: a, interval: "[0, 1/4)", frequency: 5}, {letter: b, interval: "(1/2, 1)", frequency: 6}],
    similarity: {scale: -7, shift: 8}, eigenvalue: 9, induced: true, matrix: [1 1, 3 0], polynomial: 1 -1 0 -3,
    rename: [3 -> S, 4 -> L], factors: [{length: 2, count: 1, words: [S L]}, {length: 3, count: 4}]}}
---
{id: foreign, kind: foreign-word,
  claim: {slope: sqrt(2)/2, offset: 0, from: 2, window: ["[0, 1/4)", "(1/2, 1)"],
    substitution: [3 -> 3 4, 4 -> 3], letter: 3, power: 5, word: 4 3^2}}
---
{id: recurrences, kind: sequences,
  claim: {defs: ["G(n) = n - G(b(n - 1))", "G(-1) = 4", "G(0) = c(1)", "b(k) = k for k >= 2", "unused(n) = unused(n - 1)",
      "c(n) = first(x > n: c(x - 9) = 1)", "a = {j >= 0 : G(j) > 2}"],
    formula: "forall m >= 1: count(G, m) < count(a, m)", refuted: true, at: [7]}}
