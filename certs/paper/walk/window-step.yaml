format: 2
id: window-step
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
    - Below(j) = if(frac(j*beta) < frac(s*beta), 1, 0)
    - E(A) = sum(j, A - s, A - 1, frac(j*beta))
  formula: "r >= 2 and NonSquare(r) implies (forall A: E(A + 1) - E(A) = frac(s*beta) - Below(A))"
proof:
  uses:
    - name: sum_first
      id: sum-first
      arbitrary: [function f(x)]
      formula: "forall a, b: a <= b implies sum(j, a, b, f(j)) = f(a) + sum(j, a + 1, b, f(j))"
  steps:
    - let t = floor(sqrt(r))
    - "have goal: r >= 2 and NonSquare(r) implies (forall A: E(A + 1) - E(A) = frac(s*beta) - Below(A))"
    - "obtain h: A from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "have h5: s >= 1"
    - arithmetic tight(h5) + h4 + floor(sqrt(r)).2
    - let t1 = floor(sqrt(r)*t - t^2)
    - let t2 = floor(sqrt(r)*A - t*A)
    - "fact h6: floor(sqrt(r)*t - t^2)"
    - "fact h7: floor(sqrt(r)*A - t*A)"
    - "fact h8: branch[: sqrt(r)*t + t*A + t2 > t^2 + t1 + sqrt(r)*A]"
    - "fact h9: floor(t^2 - sqrt(r)*t + sqrt(r)*A - t*A)"
    - "have h10: frac((A - s)*beta) = frac(A*beta) - frac(s*beta) + Below(A)"
    - "case h11: 2 of h10"
    - "case h12: 2 of h8(1, 0)"
    - arithmetic h9.1 + tight(h11) + h12.1 + (-1)*h12.2
    - arithmetic h6.1 + h7.2 + h9.1 + tight(h11) + (-1)*h12.2
    - "case h12: 2 of h8(1, 0)"
    - arithmetic h6.2 + h7.1 + h9.2 + tight(h11) + h12.2
    - arithmetic h9.2 + tight(h11) + h12.1 + h12.2
    - "case h11: 2 of sum_first[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)](A - t, A)"
    - arithmetic h5 + tight(h11)
    - "case h12: 2 of sum_last[j: sqrt(r)*j - t*j - floor(sqrt(r)*j - t*j)](A - t, A)"
    - arithmetic h5 + tight(h12)
    - "case h13: 2 of h"
    - let t3 = if(sqrt(r)*t + t*A + t2 > t^2 + t1 + sqrt(r)*A, 1, 0)
    - let t4 = floor(t^2 - sqrt(r)*t + sqrt(r)*A - t*A)
    - "aside h14: t2 >= t1 + t3 + t4 + 1"
    - arithmetic (-1)*h11 + h13 + h12 + tight(h14)
    - "case h15: 2 of h8(1, 0)"
    - arithmetic h6.2 + h7.1 + h9.2 + h15.2 + h14
    - "aside h16: t2 >= t1 + t3 + t4 + 1"
    - arithmetic (-1)*h11 + h13 + h12 + tight(h16)
    - arithmetic h9.2 + h15.1 + h15.2 + h16
    - arithmetic h10 + h11 + h13 + (-1)*h12
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t^2 = r or (forall A: r >= 0 and (forall j: A + 1 > t + j or j > A or r >= 0) and (forall j: A > t + j or j + 1 > A or r >= 0))"
    - "obtain h2: A from h1.3"
    - "case h3: 3 of h2"
    - arithmetic h1.1 + tight(h3)
    - "obtain h4: j from h3"
    - arithmetic h1.1 + tight(h4.3)
    - "obtain h4: j from h3"
    - arithmetic h1.1 + tight(h4.3)
