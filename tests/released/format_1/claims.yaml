paper: assa
parameters:
  curve_levels: [0.001, 0.01, 0.1, 1.0]
  curve_duals: [3.6, 3.2, 2.6, 2.2]
claims:
  - id: assa-f19-order
    location: Appendix B, Figure 19
    claim: For b in (−1/e, 0), both real roots exceed the real parts of the complex ones
    published: "true"
    depends: []
    reading: the first four complex branches, at 400 values of b
  - id: assa-e3-alpha
    location: Example 3
    claim: α for c = 1/2
    published: "1"
    depends: []
    within: 1.0e-8
    reading: an exact value
  - id: assa-e3-zeta
    location: Example 3
    claim: ζ for c = 1/2
    published: "4.0184"
    headline: Example 3's exponent ζ solves its equation with one sign changed, which explains Figure 7's wobble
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
    depends: []
    between: [0, 1]
    reading: the example's condition on C
  - id: assa-f7-different
    location: Figure 7
    claim: The largest gap between the two functions, at levels above 1/2
    published: "quite different"
    depends: []
    between: [0.01, 1]
    reading: curves differ visibly if the gap exceeds 1% of their range, which is 1
  - id: assa-f7-almost
    location: Figure 7
    claim: The largest distance of z from 1/2, with the printed constants
    published: "almost none"
    depends: []
    between: [0, 0.025]
    reading: an approximate value is read as within 5%
  - id: assa-f7-accuracy
    location: Figure 7
    claim: z differs from 1/2 only through limited numerical accuracy
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest distance from 1/2, with the integral in closed form
    verdict: differs
    figure: figure_7
    note: >-
      The distance remains when the integral is exact, and vanishes with constants that solve the
      example's equations. It comes from the printed ζ and σ.
  - id: assa-e3-not-unique
    location: §4.4, Example 3
    claim: A law that is not uniform has z = 1/2 at every level
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest distance from 1/2, with the solved constants
  - id: own-example-3-sign
    location: Example 3
    claim: W(−c log c) on branch 2 gives the printed ζ and σ
    published: "0"
    depends: []
    within: 7.1e-5
    reading: distance in the complex plane, allowing half a printed digit in each part
  - id: assa-s44-survival
    location: §4.4, after Theorem 2
    claim: The survival function of the Pareto tail is x^α; its exponent for c = 1/4
    published: "-0.5"
    depends: []
    reading: the text prints x^α, and α is −1/2 for this c
    verdict: differs
    figure: waves
    note: >-
      VaR grows like y^α, so the survival function is x^(1/α). With α in (−1, 0), the law x^α would
      have no mean. The theorem itself is not affected.
  - id: assa-e3-solves
    location: Example 3
    claim: The functions (5) solve equation (3)
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest residual by quadrature, four constants and three branches
  - id: assa-e3-system
    location: Example 3
    claim: The complex roots are the solutions of the pair of equations in θ and η
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest residual, four constants and three branches
  - id: assa-e3-falls
    location: Example 3
    claim: The functions (5) decrease when C₃ is within its bound
    published: "true"
    depends: []
    reading: four constants and three branches
  - id: assa-th2
    location: Theorem 2
    claim: The exponents of the waves have ζ > max(0, α)
    published: "true"
    depends: []
    reading: four constants and three branches
  - id: assa-f8-equation
    location: Figure 8
    claim: The numerical solution for z = 1/2 meets equation (3)
    published: "0"
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f8-solution
    location: Figure 8
    claim: The numerical solution for z = 1/2 is 1 − y
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest gap, as a share of the function's range
  - id: assa-f9-equation
    location: Figure 9
    claim: The numerical solution for z = 1/e meets equation (3)
    published: "0"
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f9-solution
    location: Figure 9
    claim: The numerical solution for z = 1/e is −log y
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest gap, as a share of the function's range
  - id: assa-f10-equation
    location: Figure 10
    claim: The numerical solution for z = 0.9^10 meets equation (3)
    published: "0"
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f10-solution
    location: Figure 10
    claim: The numerical solution for z = 0.9^10 is the quantile function of GPD(0.1)
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest gap, as a share of the function's range
  - id: assa-f11-equation
    location: Figure 11
    claim: The numerical solution for z = log(y / (1 − exp(−y))) / y meets equation (3)
    published: "0"
    depends: []
    within: 1.0e-6
    reading: largest residual by quadrature, at levels from 1e-6 to 1
  - id: assa-f11-solution
    location: Figure 11
    claim: The gap between the numerical solution and the nearest λ exp(−y) + b
    published: "close"
    depends: []
    between: [0, 0.01]
    reading: curves are close if the largest gap is within 1% of their range
    note: >-
      Nearest means that the largest gap is least. A least-squares fit of λ and b leaves a larger one,
      1.5% of the range, at level 1.
  - id: assa-p3
    location: Proposition 3
    claim: If f solves equation (3) for z, then f(U) has dual PELVE 1/z; for f(y) = exp(−y)
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest relative difference between the closed form and the dual PELVE of scipy's log-uniform law
  - id: assa-f11-exact
    location: §4.6
    claim: exp(−y) solves equation (3) for the curve of Figure 11
    published: "0"
    depends: []
    within: 1.0e-8
    reading: largest residual by quadrature
  - id: assa-s45-formula
    location: §4.5
    claim: The formula of step 5 gives the solution (curve of Figure 11)
    published: "0"
    depends: []
    within: 1.0e-6
    reading: largest gap between eight steps of it, by Simpson's rule, and the library's solution
  - id: assa-s45-falls
    location: §4.5
    claim: The steps keep f strictly decreasing (curve of Figure 11)
    published: "true"
    depends: []
  - id: own-curve-returns-n
    location: §4.5
    claim: The law calibrated to the dual PELVE curve of a normal law has that curve
    published: "0"
    depends: []
    within: 1.0e-6
    reading: largest relative difference at levels from 1e-6 to 1
  - id: own-curve-returns-t
    location: §4.5
    claim: The law calibrated to the dual PELVE curve of t(2) has that curve
    published: "0"
    depends: []
    within: 1.0e-6
    reading: largest relative difference at levels from 1e-6 to 1
  - id: own-curve-returns-expert
    location: §4.5
    claim: The law calibrated to a broken line has that dual PELVE curve
    published: "0"
    depends: [curve_levels, curve_duals]
    within: 1.0e-6
    reading: largest relative difference at levels from 1e-6 to 1
