format: 2
id: lemma-15a
kind: derivation
cites: Cloitre 2026, Lemma 15(a)
claim:
  arbitrary: [integer r]
  defs:
    - "NonSquare(m) := floor(sqrt(m))^2 != m"
    - alpha = sqrt(r)
    - s = floor(alpha)
    - beta = alpha - s
  formula: r >= 2 and NonSquare(r) implies all(k, 1, r - 1, 0 <= floor(k/alpha) <= s and (frac(k/alpha) < beta iff k < floor(k/alpha)*alpha + alpha*beta) and all(i, 1, k, floor(i/alpha) = floor(k/alpha) and frac(k/alpha) < beta implies frac(i/alpha) < beta))
proof:
  steps:
    - let t = floor(sqrt(r))
    - let t1 = 1/sqrt(r)
    - "have goal: r >= 2 and NonSquare(r) implies all(k, 1, r - 1, 0 <= floor(k/alpha) <= s and (frac(k/alpha) < beta iff k < floor(k/alpha)*alpha + alpha*beta) and all(i, 1, k, floor(i/alpha) = floor(k/alpha) and frac(k/alpha) < beta implies frac(i/alpha) < beta))"
    - "obtain h: k from goal.3"
    - "aside h1: r >= 0"
    - arithmetic goal.1 + tight(h1)
    - "case h2: 2 of root(r)"
    - contradiction h2, h1
    - "aside h3: r > 1"
    - arithmetic goal.1 + h3
    - "aside h4: sqrt(r) > 1"
    - arithmetic h4 + tight(h3) + h2.1*h4 + h2.2
    - "have h5: alpha > 0"
    - arithmetic h5 + h4
    - "aside h6: sqrt(r) != 0"
    - arithmetic (-1)*h6 + h5
    - "case h7: 2 of quotient(sqrt(r))"
    - contradiction h7, h6
    - "aside h8: t1 > 0"
    - arithmetic h5*h8 + h7
    - "have h9: 0 < k/alpha < alpha"
    - "case h10: 2 of h9"
    - arithmetic h8 + h10 + h.1*h8
    - arithmetic h.2 + h10*h5 + h2.2 + (-k)*h7
    - "have scale: forall real y: k/alpha < y iff k < y*alpha"
    - "obtain h10: y from scale"
    - "case h11: 2 of h10"
    - arithmetic h11.2 + h11.1*h5 + (k)*h7
    - arithmetic h11.1 + h11.2*h5 + (-k)*h7
    - "have h10: frac(k/alpha) < beta iff k < floor(k/alpha)*alpha + alpha*beta"
    - contradiction scale(sqrt(r) - t + floor(t1*k)), h10
    - "have h11: all(i, 1, k, floor(i/alpha) = floor(k/alpha) and frac(k/alpha) < beta implies frac(i/alpha) < beta)"
    - "obtain h12: i from h11"
    - "have h13: i/alpha <= k/alpha"
    - arithmetic h12.2 + h13*h5 + (k - i)*h7
    - arithmetic h12.5 + h12.3 + h12.4 + h13
    - "case h12: 5 of h.3"
    - arithmetic h9.1 + floor(t1*k).2 + tight(h12)
    - arithmetic h9.2 + floor(t1*k).1 + floor(sqrt(r)).2 + tight(h12)
    - contradiction h12, h10.1
    - contradiction h12, h10.2
    - contradiction h12, h11
    - "aside h: 2 > r or r >= 0"
    - arithmetic h.1 + tight(h.2)
    - "aside h1: 2 > r or t^2 = r or (forall k: 1 > k or k + 1 > r or r >= 0 and sqrt(r) != 0 and (0 > floor(t1*k) or floor(t1*k) > t or r >= 0 and sqrt(r) != 0 and (sqrt(r) + floor(t1*k) > t + t1*k and sqrt(r)*t + k >= sqrt(r)^2 + sqrt(r)*floor(t1*k) or sqrt(r)^2 + sqrt(r)*floor(t1*k) > sqrt(r)*t + k and t + t1*k >= sqrt(r) + floor(t1*k) or (forall i: 1 > i or i > k or r >= 0 and sqrt(r) != 0 and (floor(t1*i) != floor(t1*k) or r >= 0 and sqrt(r) != 0) and (floor(t1*i) != floor(t1*k) or t + t1*k >= sqrt(r) + floor(t1*k) or r >= 0 and sqrt(r) != 0)))))"
    - "aside h2: r >= 0"
    - arithmetic h1.1 + tight(h2)
    - "case h3: 2 of root(r)"
    - contradiction h3, h2
    - "aside h4: r > 1"
    - arithmetic h1.1 + h4
    - "aside h5: sqrt(r) > 1"
    - arithmetic h5 + tight(h4) + h3.1*h5 + h3.2
    - "obtain h6: k from h1.3"
    - "case h7: 3 of h6.3"
    - arithmetic h1.1 + tight(h7)
    - arithmetic h5 + (-1)*h7
    - "case h8: 3 of h7.3"
    - arithmetic h1.1 + tight(h8)
    - arithmetic h5 + (-1)*h8
    - "obtain h9: i from h8.3"
    - "case h10: 4 of h9.3"
    - arithmetic h1.1 + tight(h10)
    - arithmetic h5 + (-1)*h10
    - "case h11: 2 of h10.2"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
    - "case h11: 2 of h10.3"
    - arithmetic h1.1 + tight(h11)
    - arithmetic h5 + (-1)*h11
