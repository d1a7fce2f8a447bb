format: 2
id: theorem-2
kind: derivation
cites: Cloitre 2026, Theorem 2
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - a(n) = floor(n/alpha + alpha/2)
    - S(n) = sum(j, 0, r - 1, a(n - j))
    - "EvenSquare(m) := exists k: m = (2*k)^2"
  formula: "r >= 2 implies (forall n >= r: (EvenSquare(r) implies a(S(n)) = n + 1) and (not EvenSquare(r) implies a(S(n)) = n))"
proof:
  uses:
    - name: canonical_at_non_square
      id: canonical-at-non-square
      arbitrary: [integer r]
      defs:
        - "NonSquare(m) := floor(sqrt(m))^2 != m"
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + alpha/2)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "r >= 2 and NonSquare(r) implies (forall n >= r: a(S(n)) = n)"
    - name: window_at_square
      id: window-at-square
      arbitrary: [integer r]
      defs:
        - alpha = sqrt(r)
        - a(n) = floor(n/alpha + alpha/2)
        - S(n) = sum(j, 0, r - 1, a(n - j))
      formula: "forall t >= 1: r = t^2 implies (forall n: (mod(t, 2) = 1 implies S(n) = t*n - t*(t - 1)/2 and a(S(n)) = n) and (mod(t, 2) = 0 implies S(n) = t*n - t*(t - 2)/2 and a(S(n)) = n + 1))"
  steps:
    - "let NonSquare(m) := floor(sqrt(m))^2 != m"
    - let s = floor(alpha)
    - let t = floor(sqrt(r))
    - let t1 = floor(t/2)
    - "aside h: 2*t1 + 1 >= t"
    - arithmetic tight(h) + 2*floor(t/2).2
    - "have goal: r >= 2 implies (forall n >= r: (EvenSquare(r) implies a(S(n)) = n + 1) and (not EvenSquare(r) implies a(S(n)) = n))"
    - "obtain h1: n from goal.2"
    - "aside h2: r >= 0"
    - arithmetic goal.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic goal.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "have h6: not EvenSquare(r)"
    - "have h7: exists k: k >= 1 and r = (2*k)^2"
    - "have h8: exists i: r = (2*i)^2"
    - contradiction h6, h8
    - "obtain h9: i from h8"
    - "have h10: not i >= 1"
    - "have h11: i >= 1 and r = 4*i^2"
    - "case h12: 2 of h11"
    - contradiction h12, h10
    - contradiction h12, h9
    - contradiction h7(i), h11
    - "have h11: 0 >= i + 1 and r = 4*i^2"
    - "case h12: 1 of h11"
    - contradiction h12, h9
    - arithmetic goal.1 + 4*tight(h10)*tight(h12) + (-1)*h9
    - contradiction h7(-i), h11
    - "obtain h8: k from h7"
    - "case h9: 3 of window_at_square(r, 2*k)"
    - "aside h10: 0 >= k"
    - arithmetic 2*tight(h10) + h9
    - arithmetic h8.1 + h10
    - contradiction h9, h8.2
    - "case h10: 2 of h9(n).2"
    - "case h11: 2 of h10"
    - "aside h12: floor(k) >= k + 1"
    - arithmetic 2*tight(h12) + h11
    - arithmetic floor(k).1 + h12
    - "aside h12: k >= floor(k) + 1"
    - arithmetic 2*tight(h12) + h11
    - arithmetic tight(floor(k).2) + h12
    - "case h11: 2 of h1.2"
    - contradiction h11.2, h10.2
    - contradiction h11.1, h6
    - "case h7: 2 of h1.2"
    - contradiction h7.1, h6
    - "have h8: not NonSquare(r)"
    - "case h9: 3 of canonical_at_non_square(r)"
    - contradiction h9, goal.1
    - contradiction h9, h8
    - "case h10: 2 of h9(n)"
    - contradiction h10, h1.1
    - contradiction h7.2, h10
    - "have h9: s >= 1"
    - arithmetic tight(h9) + h5 + floor(sqrt(r)).2
    - "have h10: mod(s, 2) = 1"
    - "case h11: 1 of h10"
    - arithmetic h + tight(h11)
    - "have h12: s = 2*floor(s/2)"
    - "case h13: 2 of h12"
    - arithmetic 2*floor(t/2).1 + tight(h13)
    - arithmetic tight(h11) + tight(h13)
    - "have h13: r = (2*floor(s/2))^2"
    - "case h14: 2 of h13"
    - arithmetic tight(h14) + (-1)*h8 + (t + 2*t1)*h12
    - arithmetic tight(h14) + h8 + (-t - 2*t1)*h12
    - "have h14: EvenSquare(r)"
    - "have h15: r = 4*t1^2"
    - contradiction h13, h15
    - contradiction h14(t1), h15
    - contradiction h14, h6
    - "case h11: 3 of window_at_square(r, t)"
    - contradiction h11, h9
    - "case h12: 2 of h11"
    - arithmetic (-1)*h8 + tight(h12)
    - arithmetic h8 + tight(h12)
    - "case h12: 2 of h11(n).1"
    - contradiction h12, h10
    - contradiction h7.2, h12.2
    - "aside h1: 2 > r or (forall n: r > n or ((forall k: r != 4*k^2) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0) and ((exists k: r = 4*k^2) and floor(sqrt(r)/2 + sum(j, 0, r - 1, floor(sqrt(r)/2 - j/sqrt(r) + n/sqrt(r)))/sqrt(r)) != n + 1 or (exists k: r = 4*k^2) or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: n from h1.2"
    - "case h7: 2 of h6.2"
    - "case h8: 1 of h7.2"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h8: 1 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "obtain h9: j from h8"
    - "case h10: 2 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
