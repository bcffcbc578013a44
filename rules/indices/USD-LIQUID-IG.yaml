code: USD-LIQUID-IG
name: USD Liquid Investment Grade
objective: Large, liquid investment-grade corporate bonds in US dollars, from developed markets.
methodology: usd-liquid-ig
currency: USD
calendar: USGS
# Its criteria, dates and issuer cap are cells of the methodology's tables.
children:
  - {code: 0-5Y, name: Under five years, max_term: P5Y}
  - {code: 5-10Y, name: Five to ten years, min_term: P5Y, max_term: P10Y}
  - {code: OVER-10Y, name: Ten years and over, min_term: P10Y}
  - {by: rating, name: Rated}
