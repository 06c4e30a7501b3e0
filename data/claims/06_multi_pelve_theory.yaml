paper: laudage
parameters:
  level: 0.05
  mean: 0.75
  sd: 0.4
  # The paper gives no values for the rest; the tolerances are meant for these.
  sample_size: 200
  degrees: 4.0
  draws: 200000
  tail_index: 3.0
  seed: 0
claims:
  - id: laudage-lemma-2.4
    location: Lemma 2.4
    claim: t ES(t) is concave, for the law of Example A.1
    published: "0"
    within: 1.0e-12
    reading: largest positive second difference on a grid of 3000 levels
    depends: []
  - id: laudage-example-2.9
    location: Example 2.9
    claim: For f(t) = (1 - t)², the level from which on -f - t f' decreases
    published: "2/3"
    between: [0.6663, 0.667]
    reading: within one step of a grid of 3000 levels
    depends: []
  - id: laudage-corollary-2.11
    location: Corollary 2.11
    claim: The PELVE curve of a sample is discontinuous
    published: "jumps"
    between: [1.0e-6, 1000]
    reading: smallest rise across a step of 1e-12 at the multiples of 1/n up to 0.1; a continuous curve would move by about 1e-10
    depends: [sample_size, seed]
  - id: laudage-proposition-2.10
    location: Proposition 2.10
    claim: The PELVE curve of a normal law is continuous
    published: "0"
    within: 1.0e-8
    reading: largest change across the same steps of 1e-12
    depends: [sample_size]
  - id: laudage-example-a.1-formula
    location: Example A.1
    claim: The printed formula is the ES curve of the payoffs 1, 2, 3
    published: "0"
    within: 1.0e-12
    reading: largest difference
    depends: []
    verdict: differs
    note: "The formula is higher by exactly 1: it is the ES curve of the payoffs 0, 1, 2. The example's conclusion is unaffected."
    figure: es_curves
  - id: own-example-a.1-shifted
    location: Example A.1
    claim: The printed formula is the ES curve of the payoffs 0, 1, 2
    published: "0"
    within: 1.0e-12
    reading: largest difference
    depends: []
  - id: laudage-example-a.1-left-slope
    location: Example A.1
    claim: The ES curve's slope just left of 1/3
    published: "0"
    within: 0.01
    reading: a difference quotient with step 1/3000, whose error is up to 0.003
    depends: []
  - id: laudage-example-a.1-right-slope
    location: Example A.1
    claim: The ES curve's slope just right of 1/3
    published: "-3"
    within: 0.01
    reading: a difference quotient with step 1/3000, whose error is up to 0.003
    depends: []
  - id: laudage-example-a.1-shape
    location: Example A.1
    claim: The ES curve is neither concave nor convex
    published: "true"
    depends: []
  - id: laudage-example-3.5-s
    location: Example 3.5, Figure 1
    claim: The ES level at which the flat minimum of the MSE objective starts
    published: "0.66"
    within: 1.0e-6
    reading: the value is exact by construction
    depends: []
  - id: laudage-example-3.5-u
    location: Example 3.5, Figure 1
    claim: The ES level at which the flat minimum of the MSE objective ends
    published: "0.74"
    within: 1.0e-6
    reading: the value is exact by construction
    depends: []
  - id: laudage-example-3.5-flat
    location: Example 3.5, Figure 1
    claim: The objective equals its global minimum all over [s, u]
    published: "0"
    within: 1.0e-12
    reading: largest value there less the smallest value anywhere, on a grid of 3000 levels
    depends: []
  - id: laudage-example-3.5-quantiles
    location: Example 3.5, Figure 1
    claim: The maps -f - t f' and -g - t g' do not decrease
    published: "0"
    within: 1.0e-12
    reading: largest fall between neighbours on a grid of 3000 levels
    depends: []
  - id: own-mse-global
    location: Beyond the paper
    claim: MSE-PELVE picks the lower of two local minima
    published: "0"
    within: 0.001
    reading: distance from the best point of a grid with this step
    depends: []
  - id: laudage-lemma-3.8
    location: Lemma 3.8
    claim: WC-PELVE by its definition is the largest PELVE
    published: "0"
    within: 1.0e-8
    reading: difference of the reciprocals, so that two infinite values agree
    depends: [level]
  - id: laudage-remark-3.10
    location: Remark 3.10
    claim: Sys-PELVE is finite exactly when the sum of g(E[X]) is at most the sum of g(VaR)
    published: "0"
    within: 0.0
    reading: number of wrong predictions in six cases
    depends: []
    verdict: differs
    note: X is a payoff, so the condition needs E[-X], as in Remark 2.3; so does assumption (c) of Proposition 3.11. A normal payoff with mean 2 and variance 1 has a finite Sys-PELVE at level 0.05, though 2 exceeds its VaR of -0.36. With E[-X] all six cases come out right.
    figure: existence
  - id: own-remark-3.10-sign
    location: Remark 3.10
    claim: With E[-X] for E[X] the condition is right
    published: "0"
    within: 0.0
    reading: number of wrong predictions in six cases
    depends: []
  - id: laudage-4.3-i-normal
    location: Proposition 4.3 (i)
    claim: "Multivariate normal: each agent's PELVE is that of Z"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-ii-normal
    location: Proposition 4.3 (ii)
    claim: "Multivariate normal: A-PELVE, WC-PELVE and Sys-PELVE with g(x) = x are the PELVE of Z"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-iii-normal
    location: Proposition 4.3 (iii)
    claim: "Multivariate normal: MSE-PELVE is the PELVE of Z"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-iv-normal
    location: Proposition 4.3 (iv)
    claim: "Multivariate normal: Sys-PELVE with g(x) = max(x, 0) is the PELVE of Z when some VaR is positive"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level]
  - id: laudage-4.3-draws-normal
    location: Proposition 4.3
    claim: "Multivariate normal: on draws from the joint law, every method gives the PELVE of Z"
    published: "0"
    within: 4.0
    reading: largest difference, in standard errors
    depends: [level, sample_size, draws, seed]
  - id: laudage-4.3-i-t
    location: Proposition 4.3 (i)
    claim: "Multivariate t: each agent's PELVE is that of Z"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-ii-t
    location: Proposition 4.3 (ii)
    claim: "Multivariate t: A-PELVE, WC-PELVE and Sys-PELVE with g(x) = x are the PELVE of Z"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-iii-t
    location: Proposition 4.3 (iii)
    claim: "Multivariate t: MSE-PELVE is the PELVE of Z"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-iv-t
    location: Proposition 4.3 (iv)
    claim: "Multivariate t: Sys-PELVE with g(x) = max(x, 0) is the PELVE of Z when some VaR is positive"
    published: "0"
    within: 1.0e-8
    reading: largest difference from the root of the closed form of ES
    depends: [level, degrees]
  - id: laudage-4.3-draws-t
    location: Proposition 4.3
    claim: "Multivariate t: on draws from the joint law, every method gives the PELVE of Z"
    published: "0"
    within: 4.0
    reading: largest difference, in standard errors
    depends: [level, degrees, sample_size, draws, seed]
  - id: laudage-4.3-iii-none
    location: Proposition 4.3 (iii)
    claim: Where Z has no PELVE, MSE-PELVE is the reciprocal of the level
    published: "0"
    within: 1.0e-8
    reading: relative difference at level 0.6
    depends: []
  - id: laudage-4.3-riskless
    location: Proposition 4.3 (i), (ii)
    claim: A-PELVE is the PELVE of Z for every positive semi-definite Σ
    published: "0"
    within: 1.0e-8
    reading: difference for a normal and a riskless agent
    depends: [level]
    verdict: differs
    note: Definition 4.1 admits an agent with variance zero, and part (iv) provides for one. Its PELVE is 1, so part (i) and the statement on A-PELVE need every variance to be positive.
    figure: riskless
  - id: laudage-example-4.4-var
    location: Example 4.4, Figure 2
    claim: The payoff's VaR is negative
    published: "below 0"
    between: [-1000, 0]
    reading: the sign alone is stated
    depends: [level, mean, sd]
  - id: laudage-example-4.4-equation
    location: Example 4.4, Figure 2
    claim: At Sys-PELVE, the ES of a standard normal is μ/σ
    published: "0"
    within: 1.0e-8
    reading: difference, with the closed form of ES
    depends: [level, mean, sd]
  - id: laudage-example-4.4-smaller
    location: Example 4.4, Figure 2
    claim: Sys-PELVE is strictly below PELVE
    published: "true"
    depends: [level, mean, sd]
  - id: laudage-4.6-i
    location: Theorem 4.6 (i)
    claim: Each agent's PELVE tends to the PELVE of the Pareto law
    published: "0"
    within: 1.0e-5
    reading: largest difference at level 1e-10; the slowest term, from the t law, is of the order of level^(2/3) = 2e-7
    depends: [tail_index]
  - id: laudage-4.6-ii
    location: Theorem 4.6 (ii)
    claim: A-PELVE, WC-PELVE and both Sys-PELVE tend to the PELVE of the Pareto law
    published: "0"
    within: 1.0e-5
    reading: largest difference at level 1e-10; the slowest term, from the t law, is of the order of level^(2/3) = 2e-7
    depends: [tail_index]
  - id: laudage-4.6-iii
    location: Theorem 4.6 (iii)
    claim: MSE-PELVE tends to the PELVE of the Pareto law
    published: "0"
    within: 1.0e-5
    reading: largest difference at level 1e-10; the slowest term, from the t law, is of the order of level^(2/3) = 2e-7
    depends: [tail_index]
  - id: laudage-4.6-euler
    location: §4.2
    claim: The limit of the Pareto PELVE as the tail index grows, taken at 100,000
    published: "2.718"
    depends: []
