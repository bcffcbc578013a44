code: USD-LIQUID-IG
name: USD Liquid Investment Grade
objective: Large, liquid investment-grade corporate bonds in US dollars, from developed markets.
methodology: usd-liquid-ig
currency: USD
calendar: USGS
# Its criteria, dates and issuer cap are cells of the methodology's tables.
