"""Works out the example futures, derived and options indices from the formulae as the methodologies print them.

It shares nothing with the Java, and restates each example's parameters. Run it from the project's root:

    python3 src/test/reference/strategies.py

It writes src/test/resources/reference/FAMILY.csv, which StrategyExamplesTest compares with `gavel levels`.
"""
import csv
import math
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Context
from statistics import NormalDist, mean

HOLIDAYS = {date(2023, 11, 23), date(2023, 12, 25), date(2024, 1, 1), date(2024, 1, 15), date(2024, 2, 19), date(2024, 3, 29)}
OPEN = [d for d in (date(2022, 9, 1) + timedelta(n) for n in range(600)) if d.weekday() < 5 and d not in HOLIDAYS]
DAYS = [d for d in OPEN if date(2023, 12, 29) <= d <= date(2024, 2, 29)]


def read(folder, name):
    with open(f"examples/{folder}/data/{name}.csv") as file:
        return list(csv.DictReader(file))


def shift(day, n):
    return OPEN[OPEN.index(day) + n]


def month(day):
    return day.year * 12 + day.month - 1


def month_end(m):
    return max(d for d in OPEN if month(d) == m)


def seven(x):
    return float(Context(7, ROUND_HALF_UP).create_decimal(repr(x)))


def rate(folder, name, day):
    return [float(r["rate"]) for r in read(folder, "rates") if r["name"] == name and r["date"] <= str(day)][-1] / 100


def bill(folder, day, days):
    return (1 / (1 - 91 / 360 * rate(folder, "TBILL", day))) ** (days / 91) - 1


# Futures

CONTRACTS = dict(OIL="GHJKMNQUVXZF", SEA="HJKMNQUVXZFG", GAS="GHJKMNQUVXZF", COPPER="HHKKNNUUZZZH",
                 GOLD="GJJMMQQZZZZG", WHEAT="HHKKNNUUZZZH", CORN="HHKKNNUUZZZH", CATTLE="GJJMMQQVVZZG")
SIZE = dict(OIL=1000, SEA=1000, GAS=10000, COPPER=25, GOLD=100, WHEAT=5000, CORN=5000, CATTLE=40000)
CF = dict(OIL=7.33, SEA=7.33, GAS=1, COPPER=1, GOLD=32.15, WHEAT=36.74, CORN=39.37, CATTLE=2204.62)
CPW = dict(OIL=22000, SEA=9500, GAS=85000, COPPER=23, GOLD=100, WHEAT=28000, CORN=44000, CATTLE=120000)
SECTOR = dict(OIL=1, SEA=1, GAS=1, COPPER=2, GOLD=2, WHEAT=3, CORN=3, CATTLE=4)
COMPONENT = {c: c for c in CPW} | dict(SEA="OIL", CORN="WHEAT")
PRICES = {(r["date"], r["commodity"], r["contract"]): float(r["price"]) for r in read("commodities", "futures")}
STATISTICS = {r["commodity"]: r for r in read("commodities", "commodities")}
TQT = {c: SIZE[c] * float(STATISTICS[c]["volume"]) for c in CPW}


def dcrp(c, m, day):
    """The price of the contract that is held at the start of month m."""
    delivery = "FGHJKMNQUVXZ".index(CONTRACTS[c][m % 12])
    return PRICES[str(day), c, f"{m // 12 + (delivery < m % 12)}-{delivery + 1:02}"]


def at_month_end(c, m):
    return dcrp(c, m + 1, month_end(m))


ACRP = {c: mean(at_month_end(c, month(date(2022, 9, 1)) + n) for n in range(12)) for c in CPW}


def shares(figures):
    return {c: x / sum(figures.values()) for c, x in figures.items()}


def futures(weigh, months, collateral, first=5, length=5):
    """weigh(m, prices) gives the CPWs and the short component for the roll of month m."""
    m = month(DAYS[0])
    prices = {c: at_month_end(c, m) for c in CPW}
    old, sc1 = new, sc2 = weigh(m, prices)
    nc_old = nc_new = seven((sum(new[c] * prices[c] for c in new) + sc2) / 100)
    crw2, levels = 1, [(100, 100, 100)]

    def tdw(day):
        out = crw2 < 1 and (1 - crw2) * (sum(old[c] * dcrp(c, m, day) for c in old) + sc1)
        into = crw2 > 0 and crw2 * (sum(new[c] * dcrp(c, m + 1, day) for c in new) + sc2)
        return nc_new / nc_old * out + into

    for before, day in zip(DAYS, DAYS[1:]):
        cdr = tdw(day) / tdw(before) - 1
        n = OPEN.index(day) - OPEN.index(month_end(month(day) - 1))
        if n == first:
            m, old, sc1, nc_old = month(day), new, sc2, nc_new
            if day.month in months:
                prices = {c: dcrp(c, m, before) for c in CPW}
                new, sc2 = weigh(m, prices)
                tdwr = (sum(new[c] * prices[c] for c in new) + sc2) / (sum(old[c] * prices[c] for c in old) + sc1)
                nc_new = seven(nc_old * tdwr)
        if n >= first:
            crw2 = min(1, (n - first + 1) / length)
        _, er, tr = levels[-1]
        levels.append((tdw(day) / nc_new, er * (1 + cdr), tr * collateral(cdr, before, (day - before).days)))
    return levels


def actual_days(cdr, before, delta):
    tbr = bill("commodities", before, 1)
    return (1 + cdr + tbr) * (1 + tbr) ** (delta - 1)


def business_days(cdr, before, delta):
    return 1 + cdr + bill("commodities", before, delta)


def fed_funds(cdr, before, delta):
    return 1 + cdr + rate("commodities", "FEDFUNDS", before) * delta / 360


def production(m, prices):
    if m // 12 == 2023:
        return CPW, 0
    crude = shares({c: TQT[c] for c in ("OIL", "SEA")})
    cpw = {c: CF[c] * crude.get(c, 1) * float(STATISTICS["OIL" if c in crude else c]["production"]) / 1e6 for c in CPW}
    for _ in range(500):
        total = sum(cpw[k] * ACRP[k] for k in cpw)
        cpw = {c: min(cpw[c], TQT[c] * total / 300e9 / 50) for c in cpw}
    return {c: seven(cpw[c]) for c in cpw}, 0


def cap(weights, sector):
    """Caps the heaviest name in breach, one at a time."""
    limit = {c: 0.32 if weights[c] == max(weights.values()) else 0.17 for c in weights}
    target, free = dict(weights), set(weights)
    while over := [c for c in free if target[c] > limit[c]]:
        name = max(over, key=target.get)
        free.remove(name)
        takers = [c for c in weights if c in free and sector(c) == sector(name)] or [c for c in weights if c in free]
        for c, share in shares({c: target[c] for c in takers}).items():
            target[c] += share * (target[name] - limit[name])
        target[name] = limit[name]
    return target


def capped_commodity(m, prices):
    cpw = CPW | dict(SEA=6000, GAS=30000)
    weight = shares({c: cpw[c] * prices[c] for c in cpw})
    target = cap(weight, SECTOR.get)
    return {c: seven(cpw[c] * target[c] / weight[c]) for c in cpw}, 0


def capped_component(m, prices):
    weight = shares({k: sum(CPW[c] * prices[c] for c in CPW if COMPONENT[c] == k) for k in COMPONENT.values()})
    target = cap(weight, lambda c: 0)
    return {c: seven(CPW[c] * target[COMPONENT[c]] / weight[COMPONENT[c]]) for c in CPW}, 0


def liquidity(m, prices):
    weight = shares({c: 1 if m // 12 == 2023 else TQT[c] * ACRP[c] for c in CPW})
    return {c: weight[c] / (prices[c] / sum(prices.values())) for c in CPW}, 0


def long_short(m, prices):
    weight = {}
    for c in CPW:
        average = sum(1.6 ** k * at_month_end(c, m - 7 + k) for k in range(7)) / sum(1.6 ** k for k in range(7))
        weight[c] = 0.125 if at_month_end(c, m - 1) >= average else 0 if SECTOR[c] == 1 else -0.125
    return {c: seven(weight[c] / at_month_end(c, m - 1) * 1000) for c in CPW}, (1 - sum(weight.values())) * 1000


def capped_gold():
    single = {c: futures(lambda m, prices: ({c: 1}, 0), (), actual_days) for c in CPW}
    levels = [(100, 100, 100)]
    for t in range(1, len(DAYS)):
        r = DAYS.index(month_end(month(DAYS[t]) - 1))
        spot, er = (levels[r][k] * sum((0.32 if c == "GOLD" else 0.68 / 7) * single[c][t][k] / single[c][r][k] for c in CPW)
                    for k in (0, 1))
        growth = actual_days(er / levels[-1][1] - 1, DAYS[t - 1], (DAYS[t] - DAYS[t - 1]).days)
        levels.append((spot, er, levels[-1][2] * growth))
    return levels


# Derived

SERIES = {(r["name"], date.fromisoformat(r["date"])): float(r["level"]) for r in read("derived", "series")}
FX = {date.fromisoformat(r["date"]): (1 / float(r["spot"]), 1 / float(r["forward"])) for r in read("derived", "fx")}


def daily(day):
    return shift(day, -1)


def weekly(day):
    return max(d for d in OPEN if d < day - timedelta(day.weekday()))


def monthly(day):
    return month_end(month(day) - 1)


def ret(name, since, day):
    return SERIES[name, day] / SERIES[name, since] - 1


def interest(name, since, day):
    return math.prod(1 + rate("derived", name, daily(d)) * (d - daily(d)).days / 360 for d in DAYS if since < d <= day) - 1


def derived(last_rebalance, index_return, funded=True):
    er, tr = {DAYS[0]: 100}, [100]
    for before, day in zip(DAYS, DAYS[1:]):
        er[day] = er[last_rebalance(day)] * (1 + index_return(last_rebalance(day), day))
        tr.append(tr[-1] * (er[day] / er[before] + bill("derived", before, (day - before).days)))
    return [("", er[day], total if funded else "") for day, total in zip(DAYS, tr)]


def variance(day):
    squares = [math.log(1 + ret("OIL-ER", daily(d), d)) ** 2 for d in OPEN if date(2023, 11, 1) < d <= day]
    return 252 * max(decay ** len(squares[20:]) * mean(squares[:20])
                     + (1 - decay) * sum(decay ** k * s for k, s in enumerate(reversed(squares[20:]))) for decay in (0.94, 0.97))


def risk_control(last_rebalance, max_k, wanted):
    er, tr = {DAYS[0]: 100}, {DAYS[0]: 100}
    for day in DAYS[1:]:
        rb = last_rebalance(day)
        earned = min(max_k, wanted(shift(rb, -3))) * ret("OIL-ER", rb, day)
        er[day], tr[day] = er[rb] * (1 + earned), tr[rb] * (1 + earned + interest("TBILL", rb, day))
    return [("", er[day], tr[day]) for day in DAYS]


def dynamic(day):
    vix = mean(SERIES["VIX", shift(day, -n)] for n in range(10))
    return (0.15 if vix < 18 else 0.1 if vix < 25 else 0.05) / variance(day) ** 0.5


def balanced():
    return derived(monthly, lambda r, t: 0.5 * ret("OIL-ER", r, t) + 0.3 * ret("METALS", r, t) + 0.2 * interest("SOFR", r, t), False)


def decrement():
    level = {day: row[1] for day, row in zip(DAYS, balanced())}
    return derived(daily, lambda r, t: level[t] / level[r] - 1 - 0.03 * (t - r).days / 365, False)


def in_euros(since, day):
    return (1 + ret("METALS", since, day)) * FX[day][0] / FX[since][0] - 1


def hedge(since, day):
    t = 30 if day == month_end(month(day)) else min(30, 30 + day.day - min(since.day, 30))
    spot, forward = FX[day]
    return (FX[since][1] - (spot + (30 - t) / 30 * (forward - spot))) / FX[since][0]


# Options

OPTION_DAYS = [d for d in OPEN if date(2024, 1, 19) <= d <= date(2024, 3, 28)]
EXPIRIES = [date(2024, 1, 19), date(2024, 2, 16), date(2024, 3, 15), date(2024, 4, 19)]
ACME = {(r["name"], date.fromisoformat(r["date"])): float(r["level"]) for r in read("options", "series")}
CALLS = {date.fromisoformat(r["date"]): r for r in read("options", "option_prices")}


def covered_call():
    def call(day, column):
        row = CALLS[day]
        t = (date.fromisoformat(row["expiry"]) - day).days / 365
        intrinsic = ACME["ACME-100", day] * math.exp((0.052 - 0.015) * t) - float(row["strike"])
        price = float(row[column] or row["end_of_day"])
        return price if price >= intrinsic else intrinsic + 0.05

    levels = [100]
    for before, day in zip(OPTION_DAYS, OPTION_DAYS[1:]):
        s, dividend = ACME["ACME-100", day], ACME.get(("ACME-100-DIVIDENDS", day), 0)
        c = max(0, s - float(CALLS[before]["strike"])) if day in EXPIRIES else call(day, "end_of_day")
        growth = (s + dividend - c) / (ACME["ACME-100", before] - call(before, "end_of_day"))
        levels.append(levels[-1] * growth * (s - call(day, "end_of_day")) / (s - call(day, "vwap")))
    return [("", "", level) for level in levels]


def put_write():
    def value(sold, expiry, day):
        s, k, t, n = ACME["ACME-100", day], 0.99 * ACME["ACME-100", sold], (expiry - day).days / 365, NormalDist().cdf
        cash = k * math.prod(1 + 0.052 * (d - daily(d)).days / 360 for d in OPTION_DAYS if sold < d <= day)
        if t == 0:
            return cash - max(0, k - s)
        sigma = ACME["ACME-VOL", day] / 100
        d1 = (math.log(s / k) + t * (0.052 - 0.015 + sigma ** 2 / 2)) / (sigma * t ** 0.5)
        return cash - (k * math.exp(-0.052 * t) * n(sigma * t ** 0.5 - d1) - s * math.exp(-0.015 * t) * n(-d1))

    levels = {OPTION_DAYS[0]: 100}
    for day in OPTION_DAYS[1:]:
        sold, expiry = next(pair for pair in zip(EXPIRIES, EXPIRIES[1:]) if day <= pair[1])
        levels[day] = levels[sold] * value(sold, expiry, day) / value(sold, expiry, sold)
    return [("", "", level) for level in levels.values()]


def write(family, days, indices):
    with open(f"src/test/resources/reference/{family}.csv", "w") as file:
        file.write("index,date,spot,excess_return,total_return\n")
        for code, levels in indices.items():
            for day, row in zip(days, levels):
                file.write(",".join([code, str(day)] + [x if x == "" else f"{x:.10f}" for x in row]) + "\n")


write("commodities", DAYS, {
    "PRODUCTION": futures(production, (1,), actual_days),
    "CAPPED-COMMODITY": futures(capped_commodity, (1, 2), actual_days),
    "CAPPED-COMPONENT": futures(capped_component, (1,), actual_days),
    "CAPPED-GOLD": capped_gold(),
    "LIQUIDITY": futures(liquidity, (1, 2), business_days),
    "PRICE": futures(lambda m, prices: ({"OIL": 1}, 0), (), fed_funds, first=3, length=2),
    "LONG-SHORT": futures(long_short, (1, 2), actual_days),
})
write("derived", DAYS, {
    "INVERSE": derived(daily, lambda r, t: -ret("OIL-ER", r, t)),
    "DOUBLE-WEEKLY": derived(weekly, lambda r, t: 2 * ret("OIL-ER", r, t)),
    "BALANCED": balanced(),
    "SPREAD": derived(daily, lambda r, t: ret("METALS", r, t) - 0.5 * ret("OIL-ER", r, t)),
    "RISK-CONTROL": risk_control(daily, 1.5, lambda day: 0.15 / variance(day) ** 0.5),
    "RISK-VARIANCE": risk_control(weekly, 1.1, lambda day: 0.02 / variance(day)),
    "RISK-DYNAMIC": risk_control(daily, 1.5, dynamic),
    "DECREMENT": decrement(),
    "EURO": derived(daily, in_euros, False),
    "EURO-HEDGED": derived(monthly, lambda r, t: in_euros(r, t) + hedge(r, t), False),
})
write("options", OPTION_DAYS, {"COVERED-CALL": covered_call(), "PUT-WRITE": put_write()})
