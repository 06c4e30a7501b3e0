paper: assa
parameters:  # all our choice
  dual: 4.0
  branches: [1, 2, 3]
  curve_levels: [0.001, 0.01, 0.1, 1.0]
  curve_duals: [3.6, 3.2, 2.6, 2.2]
other_parameters:
  var_levels: [0.01, 0.1]
  var_values: [100.0, 40.0]
findings:
  - title: The constants printed for Example 3 solve its equation with one sign changed
    explanation: >-
      To show that a PELVE curve does not determine a distribution, the paper adds a wave to the
      uniform law and prints the wave's exponents as 4.0184 and −15.4090. Its own equations give
      3.5454 and −10.7540; the printed pair solves them with one sign changed. That, and not
      numerical accuracy, is why the curve in its Figure 7 wobbles by up to 0.006 around 1/2. With
      the right constants the wobble vanishes, so the conclusion stands.
    consequence: result
    claims: [assa-e3-zeta, assa-e3-sigma, assa-f7-accuracy]
    figure: figure_7
  - title: The formula in Theorem 2 leaves out the exponential law
    explanation: >-
      The theorem says that every law with a constant PELVE has a quantile function that behaves
      like a power of the level in the tail. One constant, e, is an exception: the exponential law
      has this PELVE, and its quantile function is a logarithm. The proof includes that constant,
      but not the extra solution that its equation has there. The paper names the logarithm just
      before the theorem, and for the other constants that we tried the theorem holds.
    consequence: detail
    claims: [assa-th2-exponential]
    figure: figure_9
  - title: The text after Theorem 2 inverts the exponent of the Pareto tail
    explanation: >-
      If the quantile function grows like the level to the power α, the probability of a loss above
      x falls like x to the power 1/α, and the text has α. In an example of ours with α = −1/2, the
      measured exponent is −2. The theorem is not affected.
    consequence: detail
    claims: [assa-s44-survival]
    figure: waves
coverage:
  Proposition 3: [assa-p3]
  Theorem 2: ["assa-th2*", assa-s44-survival]
  Example 3: ["assa-e3-*"]
  Figure 7: ["assa-f7-*"]
  Figure 8: ["assa-f8-*"]
  Figure 9: ["assa-f9-*"]
  Figure 10: ["assa-f10-*"]
  Figure 11: ["assa-f11-*"]
  Figure 18: ["assa-f18-*"]
  Figure 19: ["assa-f19-*"]
claims:
  - id: assa-f18-roots
    location: Appendix B, Figure 18
    claim: >-
      There are two real roots, of which log c is the smaller for c below 1/e and the larger above
    published: "true"
    kind: theorem
    depends: []
    reading: changes of sign on a grid, for six values of c
  - id: assa-f19-order
    location: Appendix B, Figure 19
    claim: For b in (−1/e, 0), both real roots exceed the real parts of the complex ones
    published: "true"
    kind: theorem
    depends: []
    reading: the first four complex branches, at 400 values of b
  - id: assa-e3-alpha
    location: Example 3
    claim: α for c = 1/2
    published: "1"
    kind: number
    depends: []
    within: 1.0e-8
    reading: an exact value
  - id: assa-e3-zeta
    location: Example 3
    claim: ζ for c = 1/2
    published: "4.0184"
    kind: number
    depends: []
    verdict: differs
    figure: figure_7
    note: >-
      The printed pair solves the example's equations with −c log c in place of c log c (branch 2 of
      Lambert's W). No root of the stated equations has these values; we give the first.
  - id: assa-e3-sigma
    location: Example 3
    claim: σ for c = 1/2
    published: "-15.4090"
    kind: number
    depends: []
    verdict: differs
    figure: figure_7
    note: >-
      The printed pair solves the example's equations with −c log c in place of c log c (branch 2 of
      Lambert's W). No root of the stated equations has these values; we give the first.
  - id: assa-e3-amplitude
    location: Example 3
    claim: C = 0.05096 as a share of its bound 1/(ζ + |σ|), with the printed ζ and σ
    published: "between 0 and 1"
    kind: number
    depends: []
    between: [0, 1]
    reading: the example's condition on C
  - id: assa-f7-different
    location: Figure 7
    claim: The largest gap between the two functions, at levels above 1/2
    published: "quite different"
    kind: words
    depends: []
    between: [0.01, 1]
    reading: curves differ visibly if the gap exceeds 1% of their range, which is 1
    turns_on: >-
      what the gap is measured against: near level 1 the two slopes differ by a factor of more than
      four
    verdict: inconclusive
    note: >-
      The gap is plain to see, but it is 3.5% of the functions' range, which elsewhere we would call
      close.
  - id: assa-f7-almost
    location: Figure 7
    claim: The largest relative distance of z from 1/2, with the printed constants
    published: "almost 1/2"
    kind: words
    phrase: nearly
    depends: []
  - id: assa-f7-accuracy
    location: Figure 7
    claim: z differs from 1/2 only through limited numerical accuracy
    published: "0"
    kind: words
    depends: []
    within: 1.0e-8
    reading: largest distance from 1/2
    verdict: differs
    figure: figure_7
    note: >-
      The distance vanishes, in the same code, with constants that solve the example's equations. It
      comes from the printed ζ and σ.
  - id: assa-e3-not-unique
    location: §4.4, Example 3
    claim: A law that is not uniform has z = 1/2 at every level
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest distance from 1/2, with the solved constants
  - id: own-example-3-sign
    location: Example 3
    claim: W(−c log c) on branch 2 gives the printed ζ and σ
    published: "0"
    kind: theorem
    depends: []
    within: 7.1e-5
    reading: distance in the complex plane, allowing half a printed digit in each part
  - id: own-plain-waves
    location: Example 3
    claim: Equation (5), as written on the page, agrees with the library's oscillating laws
    published: "0"
    kind: theorem
    depends: [dual, branches]
    within: 1.0e-8
    reading: largest gap, as a share of the function's range
  - id: assa-s44-survival
    location: §4.4, after Theorem 2
    claim: The survival function of the Pareto tail is x^α. We measure its exponent for c = 1/4
    published: "α (−0.5 in our example)"
    kind: theorem
    example: ours
    depends: []
    between: [-0.55, -0.45]
    reading: half a unit of the first decimal
    verdict: differs
    figure: waves
    note: >-
      VaR grows like y^α, so the survival function is x^(1/α). With α in (−1, 0), the law x^α would
      have no mean. The theorem itself is not affected.
  - id: assa-e3-solves
    location: Example 3
    claim: The functions (5) solve equation (3)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest residual by quadrature, three constants and three branches
  - id: assa-e3-system
    location: Example 3
    claim: The complex roots are the solutions of the pair of equations in θ and η
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest residual, three constants and three branches
  - id: assa-e3-falls
    location: Example 3
    claim: The functions (5) decrease when C₃ is within its bound
    published: "true"
    kind: theorem
    depends: []
    reading: three constants and three branches
  - id: assa-th2
    location: Theorem 2
    claim: The exponents of the waves have ζ > max(0, α), for c other than 1/e
    published: "true"
    kind: theorem
    depends: []
    reading: three constants and three branches
  - id: assa-th2-tail
    location: Theorem 2
    claim: A solution from a start that is not Pareto becomes a power with exponent α in the tail
    published: "0"
    kind: theorem
    example: ours
    depends: []
    within: 0.001
    reading: >-
      largest relative gap between α and the exponent measured after ten steps, for three constants
  - id: assa-th2-exponential
    location: Theorem 2
    claim: >-
      At c = 1/e the stated form has α = 0, and so a VaR that stops growing far out. We measure
      how much the exponential law's grows from level 1e-50 to 1e-100
    published: "0"
    kind: theorem
    example: ours
    depends: []
    within: 1.0e-8
    reading: the form leaves only a term that vanishes like a power of the level
    verdict: differs
    figure: figure_9
    note: The second solution is then −log y, which the paper names just before the theorem.
  - id: own-th2-double-root
    location: Appendix B, equation (11)
    claim: At c = 1/e the proof's equation has the solution t exp(−t), which is no sum of exponentials
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest residual for t from 0 to 10
    control: c = 1/2 in place of 1/e
  - id: assa-f8-equation
    location: Figure 8
    claim: The numerical solution for z = 1/2 meets equation (3)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f8-solution
    location: Figure 8
    claim: The numerical solution for z = 1/2 is 1 − y
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest gap, as a share of the function's range
  - id: assa-f9-equation
    location: Figure 9
    claim: The numerical solution for z = 1/e meets equation (3)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f9-solution
    location: Figure 9
    claim: The numerical solution for z = 1/e is −log y
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest gap, as a share of the function's range
  - id: assa-f10-equation
    location: Figure 10
    claim: The numerical solution for z = 0.9^10 meets equation (3)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f10-solution
    location: Figure 10
    claim: The numerical solution for z = 0.9^10 is the quantile function of GPD(0.1)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest gap, as a share of the function's range
  - id: assa-f11-equation
    location: Figure 11
    claim: The numerical solution for z = log(y / (1 − exp(−y))) / y meets equation (3)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f11-solution
    location: Figure 11
    claim: The gap between the numerical solution and the nearest λ exp(−y) + b
    published: "close"
    kind: words
    phrase: nearly
    depends: []
    reading: the largest gap as a share of the range, with λ and b chosen to make it least
    turns_on: >-
      our fit and our limit for close: least squares leaves 1.5%, and the Pareto start alone,
      without any step, is within 5% too
    verdict: inconclusive
    note: The gap is small, but the word does not single out this solution.
  - id: assa-p3
    location: Proposition 3
    claim: If f solves equation (3) for z, then f(U) has dual PELVE 1/z; for f(y) = exp(−y)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: >-
      largest relative difference between the closed form and the dual PELVE of scipy's log-uniform
      law
  - id: assa-f11-exact
    location: §4.6
    claim: exp(−y) solves equation (3) for the curve of Figure 11
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-8
    reading: largest residual by quadrature
  - id: own-assa-s45-formula
    location: §4.5
    claim: >-
      The paper's steps, as written on the page, agree with the library's solution (curve of Figure
      11)
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-6
    reading: largest gap, down to level 0.001
  - id: assa-s45-falls
    location: §4.5
    claim: The steps keep f strictly decreasing (curve of Figure 11)
    published: "true"
    kind: theorem
    depends: []
  - id: own-curve-returns-n
    location: §4.5
    claim: The law calibrated to the dual PELVE curve of a normal law has that curve
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-6
    reading: largest relative difference at levels from 1e-6 to 1
  - id: own-curve-returns-t
    location: §4.5
    claim: The law calibrated to the dual PELVE curve of t(2) has that curve
    published: "0"
    kind: theorem
    depends: []
    within: 1.0e-6
    reading: largest relative difference at levels from 1e-6 to 1
  - id: own-curve-returns-expert
    location: §4.5
    claim: The law calibrated to a broken line has that dual PELVE curve
    published: "0"
    kind: theorem
    depends: [curve_levels, curve_duals]
    within: 1.0e-6
    reading: largest relative difference at levels from 1e-6 to 1
