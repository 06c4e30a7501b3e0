paper: fissler
parameters:
  level: 0.1
  tau: 0.8
  lower: 0.05
  upper: 0.5
  tail_index: 4.0
claims:
  - id: fissler-score-quantile
    location: Example 3.4
    claim: On three laws, the expected pinball loss is least at the quantile
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-mean
    location: Example 3.3
    claim: On three laws, the expected squared error is least at the mean
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-expectile
    location: §5.2
    claim: On three laws, the expected asymmetric squared error is least at the expectile
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-es
    location: Theorem 5.3 (ii), Example 5.7
    claim: On three laws, the expected score built from the mean's is least at VaR and ES
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-fz0
    location: Equation (3.4)
    claim: On three laws, the expected FZ0 score, a member of this family, is least at VaR and ES
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-tail-expectile
    location: Proposition 5.8
    claim: On three laws, the expected score built from the expectile's is least at VaR and the tail expectile
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-ratio
    location: Proposition 5.9
    claim: On three laws, the expected score built from a ratio's is least at VaR and the tail's ratio of expectations
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-shortfall-risk
    location: Example 5.11
    claim: On three laws, the expected score built from a loss function bounded below is least at VaR and the tail's shortfall risk
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-left
    location: Theorem 6.1
    claim: On three laws, the expected score in its first form is least at the quantile and the left tail's mean
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-score-rvar
    location: Theorem 6.2
    claim: On three laws, the expected body's score, with a difference of indicators, is least at the two VaRs and range VaR
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: own-score-log-expectile
    location: Beyond Proposition 5.8
    claim: On three laws, our unit-free logarithmic score is least at VaR and the tail expectile
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-remark-5.10
    location: Remark 5.10
    claim: With g from the total variation, a ratio whose numerator jumps is elicited too
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-zero-quantile
    location: Example 3.4
    claim: The expected identification function is zero only at the quantile
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-mean
    location: Example 3.3
    claim: The expected identification function is zero only at the mean
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-expectile
    location: §5.2
    claim: The expected identification function is zero only at the expectile
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-es
    location: Equation (3.3)
    claim: The expected identification function is zero only at VaR and ES
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-tail-expectile
    location: Theorem 4.3
    claim: The expected identification function is zero only at VaR and the tail expectile
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-ratio
    location: Theorem 4.3
    claim: The expected identification function is zero only at VaR and the tail's ratio of expectations
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-shortfall-risk
    location: Theorem 4.3, Example 5.11
    claim: The expected identification function is zero only at VaR and the tail's shortfall risk
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-left
    location: §6
    claim: The expected identification function is zero only at the quantile and the left tail's mean
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-zero-rvar
    location: §6
    claim: The expected identification function is zero only at the two VaRs and range VaR
    published: "0"
    within: 1.0e-08
    reading: largest component at the true value, on the light and the heavy law, given one sign change along each forecast
  - id: fissler-lemma-5.5
    location: Lemma 5.5
    claim: A score that falls, with a slope bounded below, increases strictly after the repair
    published: "true"
  - id: fissler-prop-5.8-slope
    location: Proposition 5.8
    claim: The slope in y of the expectile's score with the bounded function is less than 2 in size
    published: "below 2"
    between: [0, 2]
    reading: the bound 2C with C = 1
  - id: fissler-prop-5.9-bounds
    location: Proposition 5.9
    claim: The bounded function's derivative lies in [-1, 1], and x times it less the function in [0, 1]
    published: "true"
  - id: fissler-remark-5.4-correction
    location: Remark 5.4
    claim: Without the correction term, a wrong pair of forecasts beats the true one
    published: "true"
  - id: fissler-thm-5.3-monotone
    location: Theorem 5.3 (iii), Remark 5.4
    claim: With a generator's score that does not increase, a wrong pair of forecasts beats the true one
    published: "true"
  - id: fissler-thm-5.3-i
    location: Theorem 5.3 (i)
    claim: Given the true VaR, the score elicits ES without monotonicity, on three laws
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-remark-5.4-continuous
    location: Remark 5.4
    claim: Given the true VaR, the correction term can be dropped on continuous laws
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-remark-5.4-atom
    location: Remark 5.4
    claim: At an atom it cannot be dropped, as the best forecast then misses ES by more than 1%
    published: "true"
  - id: fissler-ex-3.5-es-alone
    location: Example 3.5
    claim: ES alone is not elicitable, as mixing two laws of equal ES moves it by more than 0.1%
    published: "true"
  - id: fissler-cor-4.6
    location: Corollary 4.6
    claim: Mixing two laws of equal VaR and ES leaves ES unchanged
    published: "0"
    within: 1.0e-08
    reading: relative change of ES
  - id: fissler-thm-4.3-atom
    location: Theorem 4.3, Remark 5.4
    claim: With an atom at the quantile, the expected identification function stays more than 0.001 from zero
    published: "true"
  - id: fissler-remark-4.4
    location: Remark 4.4
    claim: The identification function without its correction term has the same zero
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-4.5
    location: Example 4.5
    claim: For the mean, the second component of (4.3) is 1 - p times that of (3.3)
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
  - id: fissler-ex-5.7
    location: Example 5.7
    claim: For the mean, the score (5.4) is the Fissler-Ziegel score (3.4)
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
  - id: fissler-ex-5.11-slope
    location: Example 5.11
    claim: The slope in y of the shortfall risk's score is the loss function at y - x less that at y
    published: "0"
    within: 1.0e-06
    reading: largest difference from a central difference with step 1e-4
  - id: fissler-prop-4.1
    location: Proposition 4.1 (ii)
    claim: The function recovered from that of the tail expectile is zero at the expectile
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-4.2
    location: Proposition 4.1 (i), Example 4.2
    claim: The function recovered from that of VaR is zero at the quantile of level (α - p) / (1 - p)
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-prop-5.1
    location: Proposition 5.1 (ii)
    claim: The score recovered from that of the tail expectile is least at the expectile
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-5.2
    location: Proposition 5.1 (i), Example 5.2
    claim: The score recovered from that of VaR is least at the quantile of level (α - p) / (1 - p)
    published: "0"
    within: 5.0e-05
    reading: largest relative gap from the true value, which should vanish to four decimals
  - id: fissler-ex-5.2-display
    location: Example 5.2
    claim: The score (5.1) equals the displayed expression almost surely
    published: "0"
    within: 1.0e-10
    reading: largest difference on a grid
    verdict: differs
    figure: example_5_2
    note: The last term has g(Y) where (5.1) gives g(r); the next display agrees with g(Y), so this is no fault of our copy. For x ≥ r the two scores differ by p (1 - α) (g(Y) - g(r)), which does not involve the forecast, so the example's conclusion stands.
  - id: fissler-ex-5.2-equivalent
    location: Example 5.2
    claim: The score (5.1) ranks forecasts above r as the displayed multiple of a quantile score does
    published: "0"
    within: 1.0e-10
    reading: largest variation of their difference over forecasts, at a fixed loss
  - id: fissler-prop-5.6-i
    location: Proposition 5.6 (i)
    claim: For a fixed second forecast, the expected score rises as VaR moves away from the truth
    published: "true"
  - id: fissler-prop-5.6-ii
    location: Proposition 5.6 (ii)
    claim: So does the expected score at the best second forecast
    published: "true"
  - id: fissler-tail-crps
    location: §5.3
    claim: The tail CRPS is least for the true tail, whatever is forecast below it
    published: "true"
  - id: fissler-quantile-weighted-crps
    location: §5.3
    claim: The quantile-weighted CRPS is least for the true tail, whatever is forecast below it
    published: "true"
  - id: fissler-crps-slope
    location: §5.3
    claim: The slope of the CRPS in y is 2 F(y) - 1
    published: "0"
    within: 1.0e-06
    reading: largest difference from a central difference with step 1e-4
  - id: fissler-thm-6.1-second-form
    location: Theorem 6.1
    claim: The second form of the left tail's score is consistent too
    published: "0"
    within: 1.0e-08
    reading: the most by which a wrong forecast on the drawn path beats the true one
    verdict: differs
    figure: section_6
    note: In our copy the two forms differ by S*(x, y), which involves the forecast and cannot be absorbed in a function of y. The first form is consistent, so the theorem stands with it alone.
  - id: fissler-thm-6.2-crossed
    location: Theorem 6.2
    claim: No forecast has a lower expected score of the body than the true one, crossed quantiles included
    published: "0"
    within: 1.0e-08
    reading: the most by which a wrong forecast on the drawn path beats the true one
    verdict: differs
    figure: section_6
    headline: Theorem 6.2's score can favour crossed quantile forecasts over the truth, but holds for ordered ones
    note: Definition 3.2 minimises over all of ℝ³, but where v₁ > v₂ the indicator of v₁ < y ≤ v₂ is 0, while the proof needs 1{y > v₁} - 1{y > v₂}. With the mean's score of Example 3.3, φ(x) = x²/(1 + |x|) and g₁(y) = g₂(y) = y, swapping the two quantiles of a gamma law beats the truth. The theorem holds for ordered forecasts, for a generator's score that is never negative, and in general with the difference of indicators.
