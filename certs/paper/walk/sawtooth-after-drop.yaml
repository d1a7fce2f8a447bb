format: 2
id: sawtooth-after-drop
kind: derivation
claim:
  arbitrary: [integer r]
  defs:
    - alpha = sqrt(r)
    - Phi(theta) = sum(j, 0, r - 1, frac(theta - j/alpha))
  formula: "r >= 1 implies (forall real theta: exists k >= 0: k < r and Phi(theta) = Phi(k/alpha) + r*frac(theta - k/alpha))"
proof:
  uses:
    - name: sum_affine
      id: sum-affine
      arbitrary: [function f(x)]
      formula: "forall real p, c, d: forall a, b: a - 1 <= b implies sum(j, a, b, p*f(j) + c*j + d) = p*sum(j, a, b, f(j)) + (b - a + 1)*(c*(a + b)/2 + d)"
    - name: sum_equal
      id: sum-equal
      arbitrary: [function f(x), function g(x)]
      formula: "forall a, b: all(i, a, b, f(i) = g(i)) implies sum(j, a, b, f(j)) = sum(j, a, b, g(j))"
  steps:
    - "have goal: r >= 1 implies (forall real theta: exists k >= 0: k < r and Phi(theta) = Phi(k/alpha) + r*frac(theta - k/alpha))"
    - "obtain h: theta from goal.2"
    - let f(j) = frac(theta - j/alpha)
    - let t = 1/sqrt(r)
    - "case h1: 2 of least[j: theta - t*j - floor(theta - t*j)](0, r - 1)"
    - contradiction h1, goal.1
    - "have h2: exists k: 0 <= k < r and all(j, 0, r - 1, f(k) <= f(j))"
    - "obtain h3: i from h1.2"
    - "case h4: 3 of h2(i)"
    - contradiction h4, h3.1
    - arithmetic h3.2 + h4
    - "obtain h5: j from h4"
    - "case h6: 3 of h1.1(j)"
    - contradiction h6, h5.1
    - contradiction h6, h5.2
    - arithmetic h3.3 + h5.3 + h6
    - "obtain h3: k from h2"
    - "have terms: all(j, 0, r - 1, f(j) = frac((k - j)/alpha) + f(k))"
    - "obtain h4: j from terms"
    - "case h5: 3 of h3.3(j)"
    - contradiction h5, h4.1
    - contradiction h5, h4.2
    - "have h6: f(k) <= f(j)"
    - contradiction h5, h6
    - "fact h7: floor(t*k - t*j)"
    - "case h8: 2 of h4.3"
    - arithmetic h6 + h7.2 + tight(h8)
    - arithmetic floor(theta - t*k).1 + floor(theta - t*j).2 + h7.1 + tight(h8)
    - let t1 = floor(theta - t*k)
    - "case h4: 2 of sum_affine[j: t*k - t*j - floor(t*k - t*j)](1, 0, theta - t*k - t1, 0, r - 1)"
    - arithmetic goal.1 + tight(h4)
    - "case h5: 2 of sum_equal[j: theta - t*j - floor(theta - t*j)][j: theta - t1 - t*j - floor(t*k - t*j)](0, r - 1)"
    - contradiction h5, terms
    - "have h6: r > k and sum(j, 0, r - 1, theta - t*j - floor(theta - t*j)) + r*t1 + r*t*k = r*theta + sum(j, 0, r - 1, t*k - t*j - floor(t*k - t*j))"
    - "case h7: 2 of h6"
    - contradiction h7, h3.2
    - "case h8: 2 of h7"
    - arithmetic h4 + h5 + h8
    - arithmetic (-1)*h4 + (-1)*h5 + h8
    - "case h7: 3 of h(k)"
    - contradiction h7, h3.1
    - contradiction h7, h6.1
    - contradiction h7, h6.2
    - "aside h: 1 > r or (forall real theta: forall k: 0 > k or k >= r or (forall j: 0 > j or j + 1 > r or r >= 0 and sqrt(r) != 0) and r >= 0 and sqrt(r) != 0)"
    - "aside h1: r >= 0"
    - arithmetic h.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: sqrt(r) >= 1"
    - arithmetic h3 + h.1 + h2.1*h3 + h2.2
    - "obtain h4: theta from h.2"
    - "obtain h5: k from h4"
    - "case h6: 1 of h5.3"
    - arithmetic h.1 + tight(h6)
    - arithmetic h3 + (-1)*h6
    - "obtain h7: j from h6"
    - "case h8: 2 of h7.3"
    - arithmetic h.1 + tight(h8)
    - arithmetic h3 + (-1)*h8
