"""Records what the released commit, 1bb7cf1, answers and stores. Every rate and reading here is an example.

    .ci/with-postgres python3 src/test/resources/released/record.py CHECKOUT_OF_THE_RELEASE

The files beside this script are its output. Record them only from that commit, and never edit them.
"""

import contextlib
import gzip
import json
import os
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from datetime import date, timedelta
from pathlib import Path

RELEASE = "1bb7cf1"
HERE = Path(__file__).parent
TOKEN = "a-token-for-recording-the-release"
SOLAR, FARM, PREMISES, WIND, HYDRO = "solar-non-residential", "farm-waste-farm", "farm-waste-premises", "farm-wind", "micro-hydro"
OPTIONS = [("nyseg", SOLAR), ("rge", SOLAR), ("nyseg", FARM), ("nyseg", PREMISES), ("rge", WIND), ("nyseg", HYDRO)]


def charges(energy, supply, *more):
    return [
        {"code": "customer", "perBill": "21.37"},
        {"code": "energy", "perKwh": energy},
        {"code": "sbc", "perKwh": "0.00517"},
        {"code": "supply", "perKwh": supply},
        *more,
    ]


FLAT = {"pricing": "non-hourly", "avoidedCost": "0.0283", "charges": charges("0.0413", "0.0587")}
DEARER = {**FLAT, "charges": charges("0.0461", "0.0633")}
DEMAND = {**FLAT, "charges": charges("0.0213", "0.0587", {"code": "demand", "perKw": "7.43"})}
BY_TIME = {
    "pricing": "non-hourly",
    "timePeriods": [{"name": "day", "from": "07:00", "to": "23:00"}, {"name": "night"}],
    "exportAllocation": {"day": "0.7", "night": "0.3"},
    "avoidedCost": {"day": "0.035", "night": "0.021"},
    "charges": charges({"day": "0.048", "night": "0.019"}, {"day": "0.066", "night": "0.037"}),
}
HOURLY = {"pricing": "hourly", "avoidedCost": "hourly", "charges": charges("0.0121", "hourly")}
ORNATE = {
    **FLAT,
    "charges": [
        {"code": "customer", "perDay": "0.71"},
        {"code": "energy", "perKwh": [{"upTo": 500, "rate": "0.05"}, {"rate": "0.04"}]},
        {"code": "supply", "perKwh": "0.058", "to": "2018-05-16"},
        {"code": "supply", "perKwh": "0.063", "from": "2018-05-16"},
        {"code": "fee", "perBill": 7, "creditable": False},
        {"code": "minimum", "minimum": 40},
        {"code": "sales-tax", "percent": 4},
    ],
}
READS = [(410, 2630), (1377, 205), (2950, 118), (733, 1291)]
CASH_OUT = {"interpretations": {"year-end": "cash-out"}}
VIOLATION = {"occurredOn": "2018-04-10", "determinedOn": "2018-05-20"}


def account(name, utility, option, **more):
    """Its anniversary falls on no read date."""
    return {"id": name, "utility": utility, "option": option, "installedOn": "2015-05-17", **more}


def month(n, delivered, received=None, day=1, **more):
    """The nth month from April 2018."""
    start, end = (date(2018 + (3 + k) // 12, (3 + k) % 12 + 1, day).isoformat() for k in (n, n + 1))
    exported = {} if received is None else {"receivedKwh": received}
    return {"from": start, "to": end, "deliveredKwh": delivered, **exported, **more}


def usage(rates, first, count):
    """Periods that suit the rates: months, or on hourly pricing single days."""
    span = range(first, first + count)
    if rates is HOURLY:
        days = [(date(2018, 6, 11) + timedelta(n)).isoformat() for n in range(first, first + count + 1)]
        hours = [(n, hour) for n in span for hour in range(24)]
        return {
            "periods": [{"from": start, "to": end} for start, end in zip(days, days[1:])],
            "intervals": {
                "start": days[0],
                "minutes": 60,
                "deliveredKwh": [f"{(hour * 7 + n) % 23 * (1 + n % 2 * 2)}.25" for n, hour in hours],
                "receivedKwh": [(90 - n % 2 * 70) if 8 <= hour < 17 else 0 for n, hour in hours],
            },
            "prices": {
                "start": days[0],
                "series": {
                    "supply": [f"0.0{21 + (hour * 5 + n) % 37}" for n, hour in hours],
                    "avoidedCost": [f"0.0{14 + (hour * 3 + n) % 29}" for n, hour in hours],
                },
            },
        }
    periods = [month(n, *READS[n]) for n in span]
    for period in periods:
        if rates is DEMAND:
            period["demandKw"] = "14.5"
        if rates is BY_TIME:
            period["deliveredKwh"] = {"day": period["deliveredKwh"] - 150, "night": 150}
    return {"periods": periods}


def request(utility, option, rates, count=3, **more):
    return {"account": account("example", utility, option, **more), "rates": rates, **usage(rates, 0, count)}


def host_month(n):
    return month(n, 150 + n, [5400, 2100, 2900][n])


def satellite_month(place, n, day):
    return month(n, [900, 2300, 1500][place] + 37 * n, day=day)


def group(name, crediting, shares, days, months):
    """With no months, it is a host's terms."""
    satellites = [
        {
            "account": {"id": f"{name}-{place + 1}"},
            "rates": DEARER if place else FLAT,
            **({"share": shares[place]} if shares else {}),
            **({"periods": [satellite_month(place, n, day) for n in range(months)]} if months else {}),
        }
        for place, day in enumerate(days)
    ]
    return {
        "account": account(name, "nyseg", HYDRO),
        "rates": FLAT,
        "remote": {"crediting": crediting, "satellites": satellites},
        **({"periods": [host_month(n) for n in range(months)]} if months else {}),
    }


def bill_requests(service):
    kinds = {"flat": FLAT, "with demand": DEMAND, "by time of use": BY_TIME, "hourly": HOURLY}
    for utility, option in OPTIONS:
        for kind, rates in kinds.items():
            whole = request(utility, option, rates)
            if option == PREMISES and rates is HOURLY:
                yield "refused: a leaf that is not held", whole
                continue
            if option == HYDRO:
                whole["remote"] = group("example", "monetary", None, [6], 1)["remote"]
            yield f"{utility} {option}, {kind}", whole
            if rates in (FLAT, HOURLY) and option != HYDRO:
                carried = service.ok("POST", "bills", request(utility, option, rates, 1))["bills"][-1]["carried"]
                yield f"{utility} {option}, {kind}, resumed", {**whole, **usage(rates, 1, 2), "opening": carried}
        if option != HYDRO:
            yield f"{utility} {option}, a violation", request(utility, option, FLAT, violation=VIOLATION)
            yield f"{utility} {option}, closed", request(utility, option, FLAT, 2, closedOn="2018-06-01")
    for crediting in ("monetary", "volumetric"):
        for sharing, shares in (("with shares", ["0.3", "0.25", "0.4"]), ("pooled", None)):
            for timing, days in (("on three days", [6, 14, 20]), ("on the host's day", [1, 1, 1])):
                yield f"a {crediting} group {sharing}, {timing}", group("mill", crediting, shares, days, 2)
        resumed = group("mill", crediting, ["0.5", "0.4"], [6, 6], 2)
        before = service.ok("POST", "bills", group("mill", crediting, ["0.5", "0.4"], [6, 6], 1))
        for member in (resumed, *resumed["remote"]["satellites"]):
            del member["periods"][0]
        yield f"a {crediting} group, resumed", {**resumed, "opening": before["bills"][-1]["carried"]}
        closed = group("mill", crediting, None, [6, 14], 2)
        closed["account"]["closedOn"] = "2018-06-01"
        yield f"a {crediting} group, closed", closed
    for utility, option in (("nyseg", FARM), ("rge", WIND)):
        for kind, rates in (("flat", FLAT), ("by time of use", BY_TIME)):
            yield f"{utility} {option}, {kind}, cashed out", {**request(utility, option, rates), **CASH_OUT}
        yield f"{utility} {option}, hourly, cashed out", {
            **request(utility, option, HOURLY, installedOn="2015-06-12"),
            "rates": {**HOURLY, "avoidedCost": "0.0283"},
            "periods": [{"from": "2018-06-11", "to": "2018-06-14"}],
            "intervals": {**usage(HOURLY, 0, 3)["intervals"], "deliveredKwh": ["1.25"] * 72},
            **CASH_OUT,
        }
    for utility, service_class in (("nyseg", "6"), ("rge", "2")):
        yield f"{utility} held class {service_class}", {
            "account": account("example", utility, SOLAR, serviceClass=service_class),
            **usage(FLAT, 0, 3),
        }
    yield "blocks, a rate change, a minimum and a tax", request("nyseg", PREMISES, ORNATE)
    yield "supply from an ESCO", request("nyseg", SOLAR, DEMAND, supply="esco")
    yield "opening credit, and why not", {**request("rge", SOLAR, FLAT, 1), "opening": {"kwh": {"all": 400}}, "whyNot": True}
    yield "refused: a negative read", {**request("nyseg", SOLAR, FLAT), "periods": [month(0, -5, 0)]}
    yield "refused: a gap", {**request("nyseg", SOLAR, FLAT), "periods": [month(0, 5, 0), month(2, 5, 0)]}
    yield "refused: credit in another unit", {**request("nyseg", SOLAR, FLAT), "opening": {"dollars": 5}}
    yield "refused: a read after closing", request("nyseg", SOLAR, FLAT, closedOn="2018-06-01")
    yield "refused: shares above one", group("mill", "monetary", ["0.7", "0.6"], [6, 14], 1)


def assessments():
    costs = {"on": "2018-06-01", "equipmentCost": 2400, "meterSocketCost": 85, "attested": {"other-requirements": True}}
    for rating in ("24.9", "25"):
        yield f"solar of {rating} kW", {"account": account("example", "nyseg", SOLAR, ratedKw=rating), **costs}
    yield "wind in a queue", {
        "account": account("example", "rge", WIND, ratedKw=100),
        "on": "2018-06-01",
        "connectedWindKw": 4500,
        "queue": [{"id": "earlier", "ratedKw": 300, "appliedOn": "2018-04-20"}],
    }
    yield "a farm", {"account": account("example", "nyseg", FARM), "on": "2018-06-01", "attested": {"residential": True}}


def record_answers(service):
    """Each request is sent as it stands, and again naming the rules and the schedule that billed it."""
    hashes, answers = {}, []

    def record(name, route, body, pinned_only=False):
        status, answer = service.send("POST", route, body)
        assert (status == 422) if name.startswith("refused") else (status == 200), (name, answer)
        first = answer.get("bills", [answer])[0]
        rules = {"hash": hashes.setdefault((body["account"]["utility"], body["account"]["option"]), first.get("rulesHash"))}
        if "schedule" in first:
            rules["schedules"] = {body["account"]["serviceClass"]: 1}
        pinned = {**body, "rules": rules}
        pinned_status, pinned_answer = service.send("POST", route, pinned)
        assert pinned_status == status, (name, pinned_answer)
        entry = {"name": name, "route": route, "pinned": {"request": pinned, "answer": pinned_answer}}
        answers.append(entry if pinned_only else {**entry, "unpinned": {"request": body, "answer": answer}})

    for name, body in bill_requests(service):
        record(name, "bills", body)
    for name, body in assessments():
        record(name, "assessments", body)
    for utility, option in (("nyseg", FARM), ("rge", WIND)):
        body = {**request(utility, option, FLAT, installedOn="2015-05-01"), **CASH_OUT}
        record(f"{utility} {option}, a year that ends on a read date", "bills", body, pinned_only=True)
    save("answers.json", json.dumps(answers, indent=1).encode())


def fill(service):
    """Stores something of every kind. Gives the keyed calls, and each account's next reads in the order of billing."""
    keyed, following = [], []

    def put(name, terms):
        service.ok("PUT", f"accounts/{name}", terms)

    def post(name, body, key=None, route="bills"):
        answer = service.ok("POST", f"accounts/{name}/{route}", body, key)
        if key:
            keyed.append({"account": name, "route": route, "key": key, "request": body, "answer": answer})
        return answer

    def single(name, utility, option, rates, billed=2, terms=None, **more):
        terms = {"account": account(name, utility, option, **more), "rates": rates, **(terms or {})}
        put(name, terms)
        for n in range(billed):
            post(name, usage(rates, n, 1))
        following.append((name, usage(rates, billed, 1)))
        return terms

    single("solar-nyseg", "nyseg", SOLAR, DEMAND, terms={"opening": {"kwh": {"all": 400}}})
    single("solar-rge", "rge", SOLAR, BY_TIME)
    single("solar-hourly", "nyseg", SOLAR, HOURLY, 1)
    single("farm-paid", "nyseg", FARM, FLAT, terms=CASH_OUT)
    single("farm-hourly", "nyseg", FARM, HOURLY, 3)
    single("wind", "rge", WIND, BY_TIME, 1, CASH_OUT)
    single("wind-hourly", "rge", WIND, HOURLY, 1)
    single("violator", "nyseg", SOLAR, FLAT, violation=VIOLATION)
    dated = [{"from": "2018-04-01", "to": "2018-05-10", "perKwh": "0.028"}, {"from": "2018-05-10", "to": "2019-01-01", "perKwh": "0.024"}]
    single("premises", "nyseg", PREMISES, {**FLAT, "avoidedCost": dated}, 1)
    single("unbilled", "rge", SOLAR, FLAT, 0, {"opening": {"kwh": {"all": 75}}})

    # The next bill pays out at the mean of a year of hourly prices.
    year = {"start": "2017-05-01", "series": {"avoidedCost": [f"0.0{17 + hour % 23}" for hour in range(400 * 24)]}}
    put("farm-series", {"account": account("farm-series", "nyseg", FARM), "rates": {**FLAT, "avoidedCost": "hourly"}, **CASH_OUT})
    post("farm-series", {**usage(FLAT, 0, 1), "prices": year})
    following.append(("farm-series", {**usage(FLAT, 1, 1), "prices": year}))

    put("held", {"account": account("held", "nyseg", SOLAR, serviceClass="6")})
    post("held", usage(FLAT, 0, 2), "spring")
    following.append(("held", usage(FLAT, 2, 1)))

    put("closed", {"account": account("closed", "rge", SOLAR, closedOn="2018-05-01"), "rates": FLAT})
    post("closed", usage(FLAT, 0, 1))

    # One change has billed, and the other waits for the next bill.
    terms = {"account": account("changed", "nyseg", SOLAR), "rates": FLAT}
    put("changed", terms)
    post("changed", usage(FLAT, 0, 1))
    put("changed", {**terms, "rates": DEARER, "from": "2018-05-01"})
    put("changed", {"account": {**terms["account"], "supply": "esco"}, "rates": DEARER, "from": "2018-06-01"})
    post("changed", usage(FLAT, 1, 1))
    following.append(("changed", usage(FLAT, 2, 1)))

    put("converted", {"account": account("converted", "nyseg", SOLAR), "rates": FLAT})
    post("converted", {"periods": [{"from": "2018-05-11", "to": "2018-06-11", "deliveredKwh": 100, "receivedKwh": 3433}]})
    conversion = {"into": {"dollars": 1}, "perKwh": "0.031", "reason": "Moved to hourly pricing."}
    put("converted", {"account": account("converted", "nyseg", SOLAR), "rates": HOURLY, "conversion": conversion})
    post("converted", usage(HOURLY, 0, 1))
    following.append(("converted", usage(HOURLY, 1, 1)))

    single("rebilled", "nyseg", SOLAR, FLAT, 3)
    misread = {"reason": "Misread.", "periods": [month(1, 1177, 205)]}
    post("rebilled", {**misread, "confirm": post("rebilled", misread, route="rebills")["confirmation"]}, "mend", "rebills")

    # The last two satellites of each group are read on one day, and are posted in the rules' order.
    for name, crediting, shares in (("mill", "monetary", None), ("weir", "volumetric", ["0.3", "0.25", "0.4"])):
        days = [6, 14, 14]
        put(name, group(name, crediting, shares, days, 0))
        for n in range(3):
            reads = [(name, host_month(n))] + [(f"{name}-{i + 1}", satellite_month(i, n, day)) for i, day in enumerate(days)]
            for member, period in reads:
                if n < 2:
                    post(member, {"periods": [period]})
                else:
                    following.append((member, {"periods": [period]}))

    # Here the larger satellite's read comes second, so the release reversed the other's bill and posted it again.
    put("dam", group("dam", "monetary", ["0.5", "0.4"], [6, 6], 0))
    for n, order in enumerate(([0, 1], [1, 0])):
        for member, period in [("dam", host_month(n))] + [(f"dam-{i + 1}", satellite_month(i, n, 6)) for i in order]:
            if n == 0:
                post(member, {"periods": [period]})
            else:
                following.append((member, {"periods": [period]}))

    draft = {"utility": "nyseg", "leaf": "117.33", "example": True}
    service.ok("POST", "drafts", {**draft, "effective": "2019-02-01"})
    service.ok("POST", "drafts/nyseg/117.33/11/publish", {"reason": "An example."})
    service.ok("POST", "drafts", {**draft, "effective": "2030-01-01"})
    put("revised", {"account": account("revised", "nyseg", SOLAR), "rates": FLAT})
    bills = post("revised", {"periods": [month(9, 0, 1000), month(10, 700, 0)]})["bills"]
    assert [bill["leaf"]["revision"] for bill in bills] == [10, 11]
    following.append(("revised", {"periods": [month(11, 900, 0)]}))
    return keyed, following


def record_database(name, start, back_up):
    with start() as service:
        keyed, following = fill(service)
        listed = service.ok("GET", "accounts")["accounts"]
        views = {"summary": "", "bills": "/bills", "history": "/history", "statement": "/statement"}
        held = {
            "listed": listed,
            "accounts": {
                each["id"]: {view: service.ok("GET", f"accounts/{each['id']}{path}") for view, path in views.items()}
                for each in listed
            },
            "drafts": [service.ok("GET", "drafts/nyseg/117.33/12")],
            "verification": service.ok("GET", "verification"),
            "keyed": keyed,
        }
        assert held["verification"]["clean"], held["verification"]
    back_up()
    with start() as service:
        held["next"] = [
            {"account": member, "request": body, "answer": service.ok("POST", f"accounts/{member}/bills", body)}
            for member, body in following
        ]
        held["rebills"] = []
        for member, period in (("changed", month(0, 410, 1630)), ("weir", month(0, 150, 4400))):
            body = {"reason": "Misread.", "periods": [period]}
            preview = service.ok("POST", f"accounts/{member}/rebills", body)
            service.ok("POST", f"accounts/{member}/rebills", {**body, "confirm": preview["confirmation"]})
            family = [each["id"] for each in listed if member in (each["id"], each.get("host"))]
            bills = {each: service.ok("GET", f"accounts/{each}/bills") for each in family}
            held["rebills"].append({"account": member, "request": body, "standing": bills})
        if name == "embedded":
            record_answers(service)
    save(f"{name}.json", json.dumps(held, indent=1).encode())


class Service:
    def __init__(self, port):
        self.url = f"http://127.0.0.1:{port}/v1/"
        self.opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def send(self, method, path, body=None, key=None):
        headers = {"Authorization": f"Bearer {TOKEN}", "Content-Type": "application/json"}
        if key:
            headers["Idempotency-Key"] = key
        data = None if body is None else json.dumps(body).encode()
        try:
            with self.opener.open(urllib.request.Request(self.url + path, data, headers, method=method)) as answer:
                return answer.status, json.load(answer)
        except urllib.error.HTTPError as refusal:
            return refusal.code, json.load(refusal)

    def ok(self, method, path, body=None, key=None):
        status, answer = self.send(method, path, body, key)
        assert status < 300, (method, path, answer)
        return answer


@contextlib.contextmanager
def serving(checkout, data, database=""):
    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = free.getsockname()[1]
    settings = {"LEAFBILL_TOKEN": TOKEN, "JAVA_OPTS": "-XX:TieredStopAtLevel=1"}
    if database:
        settings["LEAFBILL_DATABASE"] = database
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("LEAFBILL_")}
    process = subprocess.Popen([checkout / "leafbill", "serve", "--port", str(port), "--data", data], env=inherited | settings)
    try:
        service = Service(port)
        while True:
            assert process.poll() is None, "The service stopped before it was ready."
            with contextlib.suppress(urllib.error.URLError):
                if service.send("GET", "leaves")[0] == 200:
                    break
            time.sleep(0.3)
        yield service
    finally:
        process.terminate()
        process.wait()


def save(name, content):
    (HERE / f"{name}.gz").write_bytes(gzip.compress(content, mtime=0))


def main(checkout):
    commit = subprocess.check_output(["git", "-C", checkout, "rev-parse", "HEAD"], text=True)
    if not commit.startswith(RELEASE):
        sys.exit(f"{checkout} is not at {RELEASE}.")
    url = os.environ["LEAFBILL_TEST_DATABASE"]
    dump = ["pg_dump", "--format=custom", "--compress=0", "--dbname=" + url.removeprefix("jdbc:")]
    with tempfile.TemporaryDirectory() as data:
        file = Path(data, "leafbill.mv.db")
        record_database("embedded", lambda: serving(checkout, data), lambda: save(file.name, file.read_bytes()))
        record_database("postgres", lambda: serving(checkout, data, url), lambda: save("leafbill.dump", subprocess.check_output(dump)))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
