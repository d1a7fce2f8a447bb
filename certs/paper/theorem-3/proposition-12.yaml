format: 2
id: proposition-12
kind: derivation
cites: Cloitre 2026, Proposition 12
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - Delta(k) = frac(k/alpha) + frac((r - k)/alpha) - 1
    - P(m) = sum(k, 1, m, Delta(k))
    - maxP = greatest(j, 0, r - 1, P(j))
    - minP = least(j, 0, r - 1, P(j))
    - a(n) = floor(n/alpha + alpha/2)
    - S(n) = sum(j, 0, r - 1, a(n - j))
  formula: "r >= 2 and NonSquare(r) implies ((forall n >= r: a(S(n)) = n) iff maxP - minP <= alpha - 1) and (maxP - minP > alpha - 1 implies (forall m: exists n >= m: a(S(n)) != n))"
proof:
  uses:
    - name: extrema_symmetric
      id: extrema-symmetric
      arbitrary: [integer r]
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
      formula: r >= 2 and NonSquare(r) implies Hi + Lo = r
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
    - name: shifts_by_extrema
      id: shifts-by-extrema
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
  steps:
    - let Sigma = sum(j, 1, r - 1, frac(j/alpha))
    - let Hi = r - Sigma + maxP
    - let Lo = r - 1 - Sigma + minP
    - "have goal: r >= 2 and NonSquare(r) implies ((forall n >= r: a(S(n)) = n) iff maxP - minP <= alpha - 1) and (maxP - minP > alpha - 1 implies (forall m: exists n >= m: a(S(n)) != n))"
    - "aside h: r >= 0"
    - arithmetic goal.1 + tight(h)
    - "case h1: 2 of root(r)"
    - contradiction h1, h
    - "case h2: 3 of extrema_symmetric(r)"
    - contradiction h2, goal.1
    - contradiction h2, goal.2
    - "have h3: Hi + Lo = r"
    - contradiction h2, h3
    - "have h4: alpha*(alpha/2*(alpha + 1) - (r - 1)/2) = (r + alpha)/2"
    - "case h5: 2 of h4"
    - arithmetic (sqrt(r) + 1)*h1.2 + 2*h5
    - arithmetic (-sqrt(r) - 1)*h1.2 + 2*h5
    - "case h5: 3 of shifts_by_extrema(r, sqrt(r)/2)"
    - contradiction h5, goal.1
    - contradiction h5, goal.2
    - "case h6: 2 of h5.1"
    - "case h7: 2 of h5.2"
    - "case h8: 4 of shift_fails_often(r, sqrt(r)/2)"
    - contradiction h8, goal.1
    - contradiction h8, goal.2
    - contradiction h8.1, h7
    - "case h9: 3 of goal.3"
    - contradiction h9.1, h6
    - arithmetic (-1)*h3 + 2*h4 + 2*h7 + h9.1
    - contradiction h9.2, h8
    - contradiction h7, h6
    - "case h8: 4 of shift_fails_often(r, sqrt(r)/2)"
    - contradiction h8, goal.1
    - contradiction h8, goal.2
    - contradiction h8.2, h7
    - "case h9: 3 of goal.3"
    - contradiction h9.1, h6
    - arithmetic h3 + (-2)*h4 + 2*h7 + h9.1
    - contradiction h9.2, h8
    - "case h7: 3 of h5.2"
    - contradiction h7, h6.1
    - contradiction h7, h6.2
    - "case h8: 3 of goal.3"
    - arithmetic h3 + (-2)*h4 + 2*h6.1 + h8.2
    - contradiction h8.2, h7
    - arithmetic h3 + (-2)*h4 + 2*h6.1 + h8.1
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - let t = 1/sqrt(r)
    - let t1 = greatest(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1))
    - let t2 = least(j, 0, r - 1, sum(k, 1, j, r*t - floor(t*k) - floor(r*t - t*k) - 1))
    - "aside h1: 2 > r or floor(sqrt(r))^2 = r or (forall n: r > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0) and r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0 and ((forall n: r > n or floor(sqrt(r)/2 + t*sum(j, 0, r - 1, floor(sqrt(r)/2 - t*j + t*n))) = n) and t1 + 1 > sqrt(r) + t2 or sqrt(r) + t2 >= t1 + 1 and (exists n: n >= r and floor(sqrt(r)/2 + t*sum(j, 0, r - 1, floor(sqrt(r)/2 - t*j + t*n))) != n) or r >= 1 and (forall j: 0 > j or j + 1 > r or (forall k: 1 > k or k > j or r >= 0 and sqrt(r) != 0)) and r >= 0 and (sqrt(r) + t2 >= t1 + 1 or (forall m: forall n: m > n or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "case h6: 5 of h1.3"
    - "obtain h7: n from h6"
    - "case h8: 1 of h7.2"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - arithmetic h1.1 + tight(h6)
    - "obtain h7: j from h6"
    - "obtain h8: k from h7.3"
    - "case h9: 2 of h8.3"
    - arithmetic h1.1 + tight(h9)
    - arithmetic h5 + (-1)*h9
    - arithmetic h1.1 + tight(h6)
    - "case h7: 4 of h6.3"
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: j from h7"
    - "obtain h9: k from h8.3"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - arithmetic h1.1 + tight(h7)
    - "obtain h8: m from h7.2"
    - "obtain h9: n from h8"
    - "case h10: 1 of h9.2"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "obtain h11: j from h10"
    - "case h12: 2 of h11.3"
    - arithmetic h1.1 + tight(h12)
    - arithmetic h5 + (-1)*h12
