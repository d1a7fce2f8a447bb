format: 2
id: shifts-by-extrema
kind: derivation
claim:
  arbitrary: [integer r, real d]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
    - Hi = r - Sigma + maxP
    - Lo = r - 1 - Sigma + minP
    - D = d*(alpha + 1) - (r - 1)/2
    - a(n) = floor(n/alpha + d)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 2 and NonSquare(r) implies ((forall n >= r: a(S(n)) = n) iff Hi <= alpha*D <= Lo + alpha)"
proof:
  uses:
    - name: defect_sign
      id: defect-sign
      arbitrary: [integer r, real d]
      defs:
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - D = d*(alpha + 1) - (r - 1)/2
        - phase(n) = frac(n/alpha + d)
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 1 implies (forall n: (a(S(n)) >= n iff Phi(phase(n)) <= alpha*D) and (a(S(n)) <= n iff Phi(phase(n)) > alpha*(D - 1)))"
    - name: orbit_misses_tie
      id: orbit-misses-tie
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - D = d*(alpha + 1) - (r - 1)/2
        - phase(n) = frac(n/alpha + d)
      formula: "r >= 2 and NonSquare(r) implies (forall n >= r: forall j >= -1: (j >= 0 or r >= 3) and frac(phase(n) - j/alpha) = 0 implies Phi(phase(n)) != alpha*(D - 1))"
    - name: sawtooth_least_at_drop
      id: sawtooth-least-at-drop
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - minP = least(j, 0, r - 1, P(j))
        - Lo = r - 1 - Sigma + minP
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: Phi(theta) = Lo implies (exists j >= 0: j < r and frac(theta - j/alpha) = 0))"
    - name: sawtooth_range
      id: sawtooth-range
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
      formula: "r >= 2 and NonSquare(r) implies (forall real theta: Lo <= Phi(theta) < Hi)"
    - name: shift_fails_often
      id: shift-fails-often
      arbitrary: [integer r, real d]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
        - P(m) = sum(k, 1, m, Delta(k))
        - Sigma = sum(j, 1, r - 1, frac(j/alpha))
        - maxP = greatest(j, 0, r - 1, P(j))
        - minP = least(j, 0, r - 1, P(j))
        - Hi = r - Sigma + maxP
        - Lo = r - 1 - Sigma + minP
        - D = d*(alpha + 1) - (r - 1)/2
        - a(n) = floor(n/alpha + d)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 2 and NonSquare(r) and (alpha*D < Hi or Lo < alpha*(D - 1)) implies (forall m: exists n >= m: a(S(n)) != n)"
  steps:
    - let Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
    - let phase(n) = frac(n/alpha + d)
    - "have goal: r >= 2 and NonSquare(r) implies ((forall n >= r: a(S(n)) = n) iff Hi <= alpha*D <= Lo + alpha)"
    - "have h: (forall n >= r: a(S(n)) = n) implies Hi <= alpha*D <= Lo + alpha"
    - "case h1: 4 of shift_fails_often(r, d)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - contradiction h1, h.2
    - contradiction h1(r), h.1
    - "case h1: 3 of sawtooth_range(r)"
    - contradiction h1, goal.1
    - contradiction h1, goal.2
    - "case h2: 3 of sawtooth_least_at_drop(r)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "case h3: 3 of orbit_misses_tie(r, d)"
    - contradiction h3, goal.1
    - contradiction h3, goal.2
    - "case h4: 2 of defect_sign(r, d)"
    - arithmetic goal.1 + tight(h4)
    - "have h5: Hi <= alpha*D <= Lo + alpha implies (forall n >= r: a(S(n)) = n)"
    - "obtain h6: n from h5.3"
    - let t = 1/sqrt(r)
    - "have h7: Lo <= Phi(phase(n)) < Hi"
    - contradiction h1(d + t*n - floor(d + t*n)), h7
    - "case h8: 2 of h3(n)"
    - contradiction h8, h6.1
    - "have h9: Phi(phase(n)) != alpha*(D - 1)"
    - "case h10: 2 of h2(d + t*n - floor(d + t*n))"
    - "case h11: 2 of h10"
    - contradiction h11, h7.1
    - arithmetic h5.2 + (-1)*h9 + h11
    - "have h11: exists j: j >= 0 and j < r and frac(phase(n) - j/alpha) = 0"
    - contradiction h10, h11
    - "obtain h12: j from h11"
    - "case h13: 4 of h8(j)"
    - arithmetic h12.1 + tight(h13)
    - contradiction h13.1, h12.1
    - contradiction h13, h12.3
    - contradiction h13, h9
    - "case h10: 2 of h9"
    - arithmetic h5.2 + h7.1 + h10
    - "case h11: 2 of h4(n).4"
    - contradiction h11, h10
    - "case h12: 2 of h4(n).2"
    - arithmetic h5.1 + h7.2 + h12
    - "case h13: 2 of h6.2"
    - contradiction h13, h12
    - contradiction h13, h11
    - "case h6: 2 of goal.3"
    - contradiction h6, h
    - contradiction h6, h5
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0) and (forall j: 1 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 4 of h1.3"
    - "obtain h7: n from h6"
    - "case h8: 1 of h7.2"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h7: j from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - arithmetic h1.1 + tight(h6)
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: j from h6"
    - "obtain h8: k from h7.3"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
