# A model-labelled reading of the paper: which certificates bear on which claim.
# certcheck computes each status; see schema/ledger.md.
format: 2
source: B. Cloitre, Beatty solutions of almost Golomb functional equations, arXiv:2604.10822 (July 2026 text)
numbered: 44
main: [1, 2, 3, 4, 32, 37, 40]
rows:
  - item: 1
    label: thm:canonical
    name: Theorem 1
    paraphrase: floor((n + 1)/√2), padded with zeros, solves the equation of order 2 from n = 1.
    covers: all
    certificates: [theorem-1]
  - item: 2
    label: thm:universal
    name: Theorem 2
    paraphrase: At every order r, floor(n/√r + √r/2) has a(S(n)) = n for n ≥ r, except that even squares give n + 1.
    covers: all
    certificates: [theorem-2, theorem-2-padded]
  - item: 3
    label: thm:shift_interval
    name: Theorem 3
    paraphrase: At a non-square order, the Beatty solutions of positive slope are those with slope 1/√r and a shift within ρ_r = (√r − Ω_r)/(2√r(√r + 1)) of √r/2. Here Ω_r ≤ √r, with equality only at r = 2.
    covers: all
    certificates: [theorem-3, solutions-padded]
  - item: 4
    label: thm:interval
    name: Theorem 4
    paraphrase: A Beatty sequence of positive slope solves the triple-nested equation of order 2 from n = 2 exactly when the slope is 1/√2 and the shift is in I = [√2/2, 2(√2 − 1)].
    covers: all
    certificates: [theorem-4-whole, theorem-4]
  - item: 5
    label: thm:continuous
    name: Theorem 5
    paraphrase: The continuous equation has two affine solutions, one increasing and one decreasing, and every solution that is continuous and never decreases is a homeomorphism, with the window sum as its inverse.
    covers: all
    certificates: [theorem-5a, theorem-5b, affine-continuous]
  - item: 6
    name: Remark 6
    paraphrase: The canonical shift is the continuous one plus 1/2, so a(n) differs from the continuous solution by 1/2 less a fractional part.
    covers: all
    certificates: [remark-6]
  - item: 7
    label: thm:slope
    name: Theorem 7
    paraphrase: A Beatty sequence of positive slope that meets E_k at infinitely many n has slope 1/√r.
    covers: all
    certificates: [theorem-7, theorem-7-padded]
  - item: 8
    label: prop:reduction
    name: Proposition 8
    paraphrase: For the canonical sequence, a(S(n)) = n exactly when the sawtooth at n lies in ((r − √r)/2, (r + √r)/2].
    covers: all
    certificates: [proposition-8, zero-padding]
  - item: 9
    label: lem:walk
    name: Lemma 9
    paraphrase: The steps of P are β − 1 or β according to the phase, the walk is symmetric about its middle, and P(r − 1) = 2Σ − (r − 1).
    covers: all
    certificates: [lemma-9a, lemma-9b, lemma-9c]
  - item: 10
    label: lem:palindrome
    name: Lemma 10
    paraphrase: The supremum and the infimum of the sawtooth add up to r.
    covers: all
    certificates: [lemma-10, sawtooth-extrema]
  - item: 11
    name: Remark 11
    paraphrase: The peaks of the sawtooth are r − Σ + P(j), so its oscillation Ω_r is one more than that of P. The equation holds exactly when Ω_r ≤ √r, which is an equality at r = 2 and strict from r = 3.
    covers: all
    certificates: [remark-11, remark-11-criterion, sawtooth-at-drop, sawtooth-extrema, zero-padding]
  - item: 12
    label: prop:oscillation
    name: Proposition 12
    paraphrase: At a non-square order the canonical sequence solves the equation exactly when P oscillates by at most √r − 1, and otherwise fails infinitely often. By Theorem 2, no order is of the second sort.
    covers: all
    certificates: [proposition-12, zero-padding]
  - item: 13
    label: rem:t_one
    name: Remark 13
    paraphrase: The orders s² + 1 are those whose root has a continued fraction of period one, [s; 2s, 2s, …]. There the sawtooth is least at its first drop and the criterion holds.
    covers: all
    certificates: [remark-13, remark-13-period, remark-13-orders]
  - item: 14
    label: lem:floor_sbeta
    name: Lemma 14
    paraphrase: With r = s² + t, floor(sβ) = floor((t − 1)/2).
    covers: all
    certificates: [lemma-14]
  - item: 15
    label: lem:blocks
    name: Lemma 15
    paraphrase: Each block of the walk opens with one run of down steps, of length u or u + 1 (one less than printed in the last block), and P has its maximum at the start of such a run and its minimum at the end of one.
    covers: all
    certificates: [lemma-15a, lemma-15b, lemma-15c]
  - item: 16
    label: lem:secondscale
    name: Lemma 16
    paraphrase: The peaks H(M) form a second walk, driven by the rotation by β, with mean step zero.
    covers: all
    certificates: [lemma-16, lemma-16-mean]
  - item: 17
    label: lem:window
    name: Lemma 17
    paraphrase: H(A) + E(A) + β{Aβ} is constant, which bounds the oscillation of H by that of E plus β; and E(A) + E(s + 1 − A) = s − 1.
    covers: all
    certificates: [lemma-17a, lemma-17b]
  - item: 18
    label: lem:boundary
    name: Lemma 18
    paraphrase: For s ≥ 3, r ≠ 10 and t one of 1, 2, 2s − 1 and 2s, the walk oscillates by less than √r − 1, and the equation holds.
    covers: all
    certificates: [lemma-18, zero-padding]
  - item: 19
    label: lem:middle
    name: Lemma 19
    paraphrase: For s ≥ 74 and 3 ≤ t ≤ 2s − 2, the walk oscillates by less than √r − 1, and the equation holds.
    covers: all
    certificates: [lemma-19, zero-padding]
  - item: 20
    label: prop:finite
    name: Proposition 20
    paraphrase: At every non-square order from 3 to 5473 the walk oscillates by less than √r − 1.
    covers: finite
    certificates: [proposition-20, lemma-9a]
  - item: 21
    label: thm:square
    name: Theorem 21
    paraphrase: At r = s² the window sum is linear in n, and a(S(n)) is n for odd s and n + 1 for even s.
    covers: all
    certificates: [theorem-21, zero-padding]
  - item: 22
    name: Corollary 22
    paraphrase: The canonical sequence solves the equation at odd squares and fails it everywhere at even ones.
    covers: all
    certificates: [corollary-22, zero-padding]
  - item: 23
    label: prop:general_shift
    name: Proposition 23
    paraphrase: For any shift, a(S(n)) = n exactly when the sawtooth at n lies in (√r(D − 1), √r·D].
    covers: all
    certificates: [proposition-23, zero-padding]
  - item: 24
    label: lem:endpoint
    name: Lemma 24
    paraphrase: For non-square r ≥ 3 the admissible D form the closed interval from sup Φ/√r to inf Φ/√r + 1.
    covers: all
    certificates: [lemma-24, sawtooth-extrema, solutions-padded]
  - item: 25
    label: cor:uniqueness
    name: Corollary 25
    paraphrase: Among non-square orders, only r = 2 has a single Beatty solution of positive slope. Each other has an interval of shifts, which give distinct sequences.
    covers: all
    certificates: [corollary-25, solutions-padded]
  - item: 26
    name: Remark 26
    paraphrase: The extrema of the sawtooth and J_3 are as printed. J_r lies in I_r, strictly and with the same centre at r = 3, and J_2 is the left end of I. From n = 1 the shifts are all of J_r for r = 2, 3, 6, but for r = 5 the equation at n = 2 leaves only [2 − 2/√5, (25 − √5)/20].
    covers: all
    certificates: [remark-26-extrema, "remark-26-order-{2,3,5,6}", corollary-36]
  - item: 27
    name: Remark 27
    paraphrase: The greedy branch and the Beatty branch call for different methods.
    covers: no-claim
  - item: 28
    label: lem:lower
    name: Lemma 28
    paraphrase: Below √2/2 the triple-nested equation of order 2 fails at infinitely many n.
    covers: all
    certificates: [theorem-4, nested-padding-eventually]
  - item: 29
    label: lem:upper
    name: Lemma 29
    paraphrase: Above 2(√2 − 1) it fails at infinitely many n.
    covers: all
    certificates: [theorem-4, nested-padding-eventually]
  - item: 30
    name: Remark 30
    paraphrase: At the left end of I the obstruction is empty, and at the right end it is one phase that the orbit misses.
    covers: all
    certificates: [obstructions-r2, remark-30, theorem-4]
  - item: 31
    label: lem:absorption
    name: Lemma 31
    paraphrase: On I the defect is 0 or 1, and it is 0 wherever n is not a repeat.
    covers: all
    certificates: [lemma-31, repeat-test]
  - item: 32
    label: thm:interval_r3
    name: Theorem 32
    paraphrase: A Beatty sequence of positive slope solves the triple-nested equation of order 3 from n = 3 exactly when the slope is 1/√3 and the shift is in I_3 = [(3 + √3)/6, (5√3 − 3)/6].
    covers: all
    certificates: [theorem-32-whole, theorem-32, remark-33]
  - item: 33
    name: Remark 33
    paraphrase: I_3 is centred on √3/2 with half-width (2√3 − 3)/6, whereas I is not centred on the canonical shift.
    covers: finite
    certificates: [remark-33, theorem-32, theorem-4, four-cases, theta-ranges]
  - item: 34
    name: Remark 34
    paraphrase: At any non-square order the triple-nested equation comes down to finitely many piecewise-affine conditions on the phase. The remark leaves open whether its shifts form an interval, and allows that longer runs may absorb the defect. They form one, and the defect is at most 1 in size.
    covers: all
    certificates: [remark-34, sawtooth-after-drop, shift-sets-non-square, shift-sets-defect]
  - item: 35
    label: prop:composed
    name: Proposition 35
    paraphrase: For any function a, E_k says that the (k − 1)th iterate of a agrees at n and at n + μ(n).
    covers: all
    certificates: [proposition-35]
  - item: 36
    label: cor:chain
    name: Corollary 36
    paraphrase: For any function a, E_k implies E_(k+1). So the shift sets increase with the depth k.
    covers: all
    certificates: [corollary-36, corollary-36-chain]
  - item: 37
    label: thm:absorption
    name: Theorem 37
    paraphrase: At the right end of I the defects are the n whose previous phase lies in [1 − c, 1/2]; each is a repeat, and their density is (√2 − 1)/2.
    covers: all
    certificates: [theorem-37, theorem-37a, proposition-38, theorem-37-decimal, defect-terms-r2]
  - item: 38
    label: prop:defect_substitution
    name: Proposition 38
    paraphrase: The gaps 3, 4 and 7 between those defects have frequencies √2 − 1, 3 − 2√2 and √2 − 1, and the mean gap is 2 + 2√2.
    covers: all
    certificates: [proposition-38]
  - item: 39
    label: lem:selfind
    name: Lemma 39
    paraphrase: A reversing similarity of ratio √2 − 1 takes the window to K_3 and conjugates the return map to its own return map there, with itineraries 34, 37 and 377.
    covers: all
    certificates: [lemma-39, lemma-39-returns]
  - item: 40
    label: thm:defect_subst
    name: Theorem 40
    paraphrase: The gap sequence lies in the minimal subshift of the primitive substitution 3 → 34, 4 → 37, 7 → 377, whose Perron eigenvalue is 1 + √2 and whose eigenvector gives the frequencies.
    covers: all
    certificates: [theorem-40, theorem-40-figures, proposition-38, defects-recur]
  - item: 41
    label: cor:343
    name: Corollary 41
    paraphrase: The gap sequence has exactly the pairs 34, 37, 43, 73 and 77. It starts with 3, so each 4 stands between two 3s.
    covers: all
    certificates: [theorem-40, defect-terms-r2]
  - item: 42
    name: Remark 42
    paraphrase: The self-induction is exact and expands by 1 + √2. The paper's agreement over two million terms is a case of the same statement.
    covers: all
    certificates: [theorem-40, lemma-39]
  - item: 43
    name: Remark 43
    paraphrase: The gaps are q_2, q_3 − q_2 and q_3, for the convergent denominators of 1/√2, and the eigenvalue is the larger root of the Pell recurrence.
    covers: all
    certificates: [remark-43, pell-convergents, proposition-38, theorem-40]
  - item: 44
    label: lem:blockdev
    name: Lemma 44
    paraphrase: A block of the rotation by γ is an arithmetic progression of about 1/γ terms. Over it the fractional parts less 1/2 add up to at most K(γ) in size, and over part of it to at most (1 + γ)²/(8γ). The certificates allow rational γ too.
    covers: all
    certificates: [lemma-44a, lemma-44b, lemma-44c]

  - item: table-1
    label: tab:verification
    name: Table 1
    paraphrase: The oscillation, margin and extrema of the sawtooth at r = 2, 3, 5, 6, 7 and 8, to four places; the margin is 0 at r = 2.
    covers: finite
    certificates: [table-1, table-1-decimals, lemma-9a]
    given: [{item: drops}]
  - item: drops
    name: The sawtooth's extrema are at its drops
    paraphrase: Φ rises with slope r between its r drops of 1. Its infimum is a value at a drop and is attained only at drops; its supremum is a limit just before one and is never attained.
    covers: all
    certificates: [sawtooth-at-drop, sawtooth-peak, sawtooth-after-drop, sawtooth-before-drop, sawtooth-range, sawtooth-extrema, sawtooth-least-at-drop]
  - item: oscillation-bound
    name: The bound on osc P by osc E
    paraphrase: osc P is at most osc E + β + (1 − β)(u + 1).
    covers: all
    certificates: [oscillation-bound]
  - item: boundary-target
    label: eq:boundary_target
    name: The target inequality
    paraphrase: osc E + (1 − β)(u + 1) < s − 1, which the proofs of Lemmas 18 and 19 show for their orders, the first from closed forms of osc E. It holds at a non-square order exactly when r > 10.
    covers: all
    certificates: [boundary-target, window-low-families, window-high-families]
  - item: side-remarks
    name: Consequences noted in passing
    paraphrase: Distinct shifts give distinct sequences; the length of J_r is the margin over √r(√r + 1); positive constant sequences solve E_k for k ≥ 2; and a(n)/n tends to 1/√r.
    covers: all
    certificates: [distinct-shifts, shift-interval-length, theorem-3, constant-solves, beatty-ratio]
  - item: coexistence
    name: The coexistence of solutions
    paraphrase: At every order that is not an even square, a Beatty solution exists beside the greedy one, which the paper takes from its companion. They differ at order 2, and from order 7 on, where only the greedy one holds from n = 1.
    covers: all
    certificates: [theorem-2, beatty-ratio, corollary-25, greedy-divergence, full-range]
    given:
      - item: greedy-terms
      - item: cited-results
      - step: That the greedy solution is not the canonical Beatty one at the orders 3, 5 and 6.
  - item: least-margin
    name: Appendix B, the result
    paraphrase: There are 5,399 orders, and the least margin is 3√3 − 5 ≈ 0.1962, at r = 3 alone. Margins lie in Z[√r], and squaring once decides how one compares with it. Beyond the paper, every later non-square order has a margin of at least 1/5.
    covers: all
    certificates: [least-margin, margin-in-integers, proposition-20, appendix-b-figures, appendix-b-square]
  - item: integer-test
    name: Appendix B, the method
    paraphrase: A step goes down exactly when (r − k)² > r(s − floor(k/√r))², never with equality. That floor, and the sign of P + Q√r, are found by comparing squares.
    covers: all
    certificates: [integer-test, integer-sign-test]
  - item: greedy-terms
    name: The greedy sequence and its first terms
    paraphrase: At order 2, a sequence g given in closed form is a positive, nondecreasing solution, and no other such solution is smaller where they first differ. So g is the greedy solution, and it begins with the twenty printed terms.
    covers: all
    certificates: [greedy-solves, greedy-earliest, greedy-terms]
  - item: greedy-recurrences
    name: The greedy sequence's recurrences
    paraphrase: a(2n) = a(n) + a(n + 1) − 1, and, from n = 2 only, a(2n + 1) = a(n) + a(n + 1).
    covers: all
    certificates: [greedy-recurrences]
    given: [{item: greedy-terms}]
  - item: greedy-ratio
    name: The greedy sequence's ratio
    paraphrase: The limit points of a(n)/n are all of [2/3, 3/4], not only its ends, so the ratio does not converge.
    covers: all
    certificates: [greedy-limit-points]
    given: [{item: greedy-terms}]
  - item: cited-results
    name: Results cited from elsewhere
    paraphrase: Golomb's growth law; the regularity of the greedy solution, and its existence at orders above 2; the tree of monotone solutions; Fibonacci coefficients for words in A and B; unique Ostrowski representations; Fokkink's formulas for his tower.
    covers: none
  - item: wythoff
    name: The Wythoff and Hofstadter examples
    paraphrase: A and B are complementary with A(A(n)) = B(n) − 1, and floor((n + 1)(√5 − 1)/2) is the one sequence that follows Hofstadter's recurrence from G(0) = 0.
    covers: all
    certificates: [wythoff, hofstadter, hofstadter-unique]
  - item: divergence
    name: The Beatty terms and the divergence
    paraphrase: The twenty printed Beatty terms are right. They first differ from the greedy terms at n = 12, where the window sums are 17 and 16, and the differences before it are 1 and 0. The Beatty ratio tends to the slope.
    covers: all
    certificates: [beatty-terms, greedy-divergence, beatty-ratio]
    given: [{item: greedy-terms}]
  - item: full-range
    name: The full-range classification
    paraphrase: The canonical sequence solves the equation from n = 1 exactly for r = 2, 3, 5 and 6. It fails at n = 4 for 7 ≤ r ≤ 11, and at n = 1 for r ≥ 12, where every term is at least 2. This concerns the canonical shift alone; order 7 has other shifts that work from n = 1.
    covers: all
    certificates: [full-range, full-range-large, theorem-2-padded, full-range-r7-shifts]
  - item: nested-affine
    name: Affine solutions of the triple-nested equation
    paraphrase: Apart from the constants, which the paper overlooks here, they are those of Theorem 5. For a one-to-one function the two equations are equivalent.
    covers: all
    certificates: [nested-affine, nested-injective]
  - item: three-classes
    name: The three classes of order 2
    paraphrase: The shifts with a(1) = 1; and, for every shift, the expansions of a(S(n)) and a(a(S(n))), the test for a repeat and the value of cΘ on classes II and III.
    covers: all
    certificates: [expansion-r2, expansion-second]
  - item: necessary-conditions
    name: The necessary conditions (N₊) and (N₋)
    paraphrase: At orders 2 and 3, the triple-nested equation holds at n exactly when the defect has size at most 1, n is a repeat if it is positive, and n − 1 is a repeat if it is negative.
    covers: all
    certificates: [necessary-conditions]
  - item: four-cases
    name: The four cases of order 3
    paraphrase: The defect in terms of Θ, the table of phases and repeats, the three formulas for Θ, and its range on each case, which show the extrema 1 on B ∪ C and 2 on A ∪ B ∪ D.
    covers: all
    certificates: [expansion-r3, repeat-test, four-cases, theta-ranges]
  - item: defect-bound
    name: The size of the defect
    paraphrase: On I and on I_3, |μ(n)| ≤ 1.
    covers: all
    certificates: [lemma-31, defect-bound-r3]
  - item: constant-between
    name: Between n and n + μ(n)
    paraphrase: Where E_k holds, the (k − 1)th iterate of a is constant from n to n + μ(n).
    covers: all
    certificates: [constant-between]
  - item: continued-fractions
    name: The continued fractions
    paraphrase: 1/√2 = [0; 1, 2, 2, …], √2 − 1 = [0; 2, 2, …] and 1/√3 = [0; 1, 1, 2, 1, 2, …], with the printed denominators; and 1/√r = [0; s, 2s, 2s, …] exactly for r = s² + 1.
    covers: all
    certificates: [fraction-r2, fraction-silver, fraction-r3, fraction-period-one, fraction-period-one-only, pell-recurrence, remark-43, denominators-silver, denominators-r3]
  - item: pell-identities
    name: The Pell-convergent identities
    paraphrase: The errors cq_k − p_k alternate in sign and tend to 0, and 2cp_k is q_k less 2c times the error.
    covers: all
    certificates: [pell-identities, pell-convergents]
  - item: wall-terms
    name: The wall terms and the first column
    paraphrase: Fokkink's two formulas simplify as printed, and the canonical solution is the wall terms moved by one place.
    covers: all
    certificates: [wall-terms]
  - item: orders-s2-plus-1
    name: The orders s² + 1
    paraphrase: Each is a non-square, and its triple-nested equation has an interval of shifts that is more than a point. That interval contains J_r, which is more than a point from s = 2.
    covers: all
    certificates: [orders-above-square]
  - item: mechanical-word
    name: The difference word
    paraphrase: The differences of the canonical solution form the mechanical word of slope 1/√2 and intercept √2 − 1, which is the characteristic word moved by one place. It is Sturmian, read as balanced with no eventual period.
    covers: all
    certificates: [mechanical-word, difference-word-sturmian]
  - item: morphism
    name: The morphism 1 → 110, 0 → 1
    paraphrase: Its one fixed point is the characteristic word. It is primitive, and has characteristic polynomial x² − 2x − 1. The second certificate writes the letters 0 and 1 as the gaps 1 and 2.
    covers: all
    certificates: [morphism-unique, morphism]
  - item: multiplicities
    name: The multiplicities
    paraphrase: A value occurs once or twice, as the printed difference of ceilings says. The multiplicities are Sturmian, read as balanced with no eventual period, and the values that occur twice and once are the complementary Beatty sequences of slopes 1 + √2 and (2 + √2)/2.
    covers: all
    certificates: [multiplicities, multiplicities-sturmian]
  - item: defect-terms
    name: The printed defects
    paraphrase: The first fifteen defects of order 2 and the first ten of order 3.
    covers: finite
    certificates: [defect-terms-r2, defect-terms-r3]
  - item: defects-r3
    name: The observations at order 3
    paraphrase: The paper observes gaps 7, 12 and 19 and density (2 − √3)/3, and notes that 7 and 19 are consecutive denominators.
    covers: all
    certificates: [defect-returns-order-3, denominators-r3]
  - item: coarsening
    name: The two-letter coarsening
    paraphrase: With 3 and 4 read as S and 7 as L, the frequencies are 2 − √2 and √2 − 1, both SS and LL occur, and there are 2ℓ + 1 factors of each length ℓ from 3 to 15.
    covers: all
    certificates: [two-letter-coarsening, proposition-38, theorem-40-figures]
  - item: digit-swap
    name: The digit swap (Problem 4)
    paraphrase: The paper confirms up to a million that changing the weights q_k to p_k, numbered from k = 1, turns n into floor((n + 1)/√2).
    covers: all
    certificates: [digit-swap-pell]
  - item: shift-sets
    name: The shift sets (Problem 2)
    paraphrase: The paper asks whether the sets are intervals, whether they stop growing, and for closed forms. At a non-square order they are one closed interval from depth 2 on, which is larger than J_r. At a square they do not depend on the depth, and are a half-open interval or empty.
    covers: all
    certificates: [shift-sets-non-square, shift-sets-non-square-padded, shift-sets-strictly-grow, shift-sets-square, shift-sets-square-padded, theorem-3]
  - item: open-problems
    name: Open problems 1, 3 and 5
    paraphrase: Questions on the continuous equation, all monotone solutions and the defect substitutions.
    covers: no-claim

discrepancies:
  - place: Section 1.2, the greedy solution
    printed: The recurrence a(2n + 1) = a(n) + a(n + 1) is given with no lower bound on n.
    correction: It fails at n = 1, where a(3) = 2 but a(1) + a(2) = 3. It holds from n = 2.
    counterexample: [greedy-recurrence-as-printed]
    corrected: [greedy-recurrences]
  - place: Section 1.2, the greedy solution
    printed: The ratio a(n)/n is said to have two limit points, 2/3 and 3/4.
    correction: Those are its lower and upper limits, and every point between them is a limit point too.
    counterexample: [greedy-limit-points-as-printed]
    corrected: [greedy-limit-points]
  - place: Lemma 15(b)
    printed: The run in every block m ≤ s has length u + c_m.
    correction: In the last block, m = s, that counts the index k = r, which is past the walk's end and has the phase β exactly, so the run is one shorter. Part (c) truncates it and is unaffected.
    counterexample: [lemma-15b-as-printed]
    corrected: [lemma-15b, lemma-15c]
  - place: Proof of Theorem 2, non-square case
    printed: Lemma 18 is said to settle the four boundary families for every s ≥ 3.
    correction: The lemma leaves out r = 10, where its target inequality is false. Proposition 20 covers that order, so the theorem stands.
    counterexample: [theorem-2-boundary-as-cited]
    corrected: [boundary-target, walk-oscillation, proposition-20]
  - place: Section 4.1, the continuous equation
    printed: Among affine maps that never decrease, the triple-nested continuous equation is said to have just one solution, that of the strong equation.
    correction: Every constant solves it too, as the paper notes for sequences after Theorem 7. The solution is unique among strictly increasing affine maps.
    counterexample: [nested-affine-as-printed]
    corrected: [nested-affine]
