"""Checks the meter and price files in ../shared against a running service, and one of them by the command line.

Also checks that ten years of 15-minute readings bill within a heap of 512 MB.
"""

import csv
import io
import json
import os
import subprocess
import sys
import tempfile
import urllib.error
import urllib.request
import uuid
from datetime import datetime, timedelta, timezone
from decimal import Decimal
from pathlib import Path
from zoneinfo import ZoneInfo

SHARED = Path("../shared")
DATA = SHARED / "data"

# Delivered and received kWh, to as many decimals as data/SOURCES.md gives them.
TOTALS = {
    "green-button/sdge-three-usage-points-delivered-received-15min.xml": ("181.365", "30.195"),
    "green-button/sdk-15min-15days.xml": ("1397.734", "0.000"),
    "green-button/utilityapi-received-only-15min.xml": ("0.000", "726.240"),
    "green-button/utilityapi-hourly-newest-first.xml": ("248.530", "0.000"),
    "green-button/pge-hourly-dst-autumn-2019.xml": ("60.657299", "0.000"),
    "green-button/sce-bulk-15min.xml": ("24.380", "0.000"),
    "green-button/portal-export-hourly-2019.xml": ("351.425", "0.000"),
    "interval-csv/sce-nem-15min-2022-08.csv": ("733.27", "303.49"),
    "interval-csv/sce-solar-one-day-resaved.csv": ("2.99", "0.34"),
    "interval-csv/sdge-hourly-2022-11.csv": ("817.415", "0.000"),
    "interval-csv/sdge-year-2022-2023.csv": ("10527.031", "6.705"),
    "interval-csv/pge-opower-hourly-2017.csv": ("4089.63", "0.000"),
}


def send(url, body, content_type):
    request = urllib.request.Request(url, body, {"Content-Type": content_type})
    try:
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request, timeout=300) as answer:
            return json.load(answer)
    except urllib.error.HTTPError as refusal:
        sys.exit(f"{url} answered {refusal.code}: {refusal.read().decode()}")


def send_form(url, **parts):
    boundary = uuid.uuid4().hex
    body = b"".join(
        f'--{boundary}\r\nContent-Disposition: form-data; name="{name}"\r\n\r\n'.encode() + value + b"\r\n"
        for name, value in parts.items()
    )
    return send(url, body + f"--{boundary}--\r\n".encode(), f"multipart/form-data; boundary={boundary}")


def wrong_totals(name, inspection):
    return [
        f"{name}: {field} is {inspection[field]}, not {expected}."
        for field, expected in zip(("deliveredKwh", "receivedKwh"), TOTALS[name])
        if Decimal(inspection[field]).quantize(Decimal(expected)) != Decimal(expected)
    ]


def check_totals(url):
    faults = []
    for name in TOTALS:
        faults += wrong_totals(name, send_form(f"{url}/v1/inspections", usage=(DATA / name).read_bytes()))
    name = next(iter(TOTALS))
    printed = subprocess.run(["./leafbill", "inspect", DATA / name, "--json"], check=True, stdout=subprocess.PIPE)
    return faults + wrong_totals(name, json.loads(printed.stdout))


def energy_manager(intervals):
    text = io.StringIO()
    text.write("Name,Address,Account Number,Service,Type,Date,Start Time,End Time,Net,Units,Costs,Weather,")
    text.write("Delivered,Received\r\n")
    rows = csv.writer(text)
    first = datetime.fromisoformat(intervals["start"]).astimezone(timezone.utc)
    step = timedelta(minutes=intervals["minutes"])
    for i, (delivered, received) in enumerate(zip(intervals["deliveredKwh"], intervals["receivedKwh"])):
        start, end = ((first + n * step).astimezone(ZoneInfo("America/New_York")) for n in (i, i + 1))
        net = Decimal(delivered) - Decimal(received)
        customer = ["Example", "1 Main St, Anytown", "0", "Electric", "electric"]
        rows.writerow([*customer, start.date(), start, end, net, "kWh", "", "", delivered, received])
    return text.getvalue().encode()


def check_bills(url):
    case = (SHARED / "cases/real/farm-waste-2017-central.json").read_text(encoding="utf-8")
    request = json.loads(case, parse_float=str)["request"]
    expected = send(f"{url}/v1/bills", json.dumps(request).encode(), "application/json")["bills"]
    usage = energy_manager(request.pop("intervals"))
    del request["prices"]
    prices = (DATA / "nyiso/2017-damlbmp_zone-CENTRL-GENESE.csv").read_bytes()
    answer = send_form(
        f"{url}/v1/bills", request=json.dumps(request).encode(), usage=usage, prices=prices, zone=b"CENTRL"
    )
    if len(answer["bills"]) != len(expected):
        return [f"The files give {len(answer['bills'])} bills, not {len(expected)}."]
    # The case also sends a series that no rate reads, which draws a warning.
    return [
        f"From the files, the bill to {wanted['to']} differs in {field}."
        for bill, wanted in zip(answer["bills"], expected)
        for field in sorted((bill.keys() | wanted.keys()) - {"warnings"})
        if bill.get(field) != wanted.get(field)
    ]


def check_heap():
    # 1 February 2018 to 1 February 2028. Each quarter hour nets 0.5 kWh, which costs 2 cents.
    count = 3652 * 96
    readings = {"deliveredKwh": ["0.625"] * count, "receivedKwh": ["0.125"] * count}
    request = {
        "account": {"id": "example", "utility": "nyseg", "option": "solar-non-residential"},
        "rates": {"pricing": "hourly", "charges": [{"code": "energy", "perKwh": "0.04"}]},
    }
    with tempfile.TemporaryDirectory() as scratch:
        usage, asked = Path(scratch, "usage.csv"), Path(scratch, "request.json")
        usage.write_bytes(energy_manager({"start": "2018-02-01T00:00-05:00", "minutes": 15, **readings}))
        asked.write_text(json.dumps(request), encoding="utf-8")
        printed = subprocess.run(
            ["./leafbill", "bill", asked, "--usage", usage, "--json"],
            check=True,
            stdout=subprocess.PIPE,
            env={**os.environ, "JAVA_OPTS": "-Xmx512m"},
        )
    due = [Decimal(bill["amountDue"]) for bill in json.loads(printed.stdout)["bills"]]
    if (len(due), sum(due)) != (120, count * Decimal("0.02")):
        sys.exit(f"Ten years of readings give {len(due)} bills for ${sum(due)}.")
    print("Ten years of 15-minute readings bill within 512 MB.")


def main(url):
    check_heap()
    if not DATA.is_dir():
        print(f"Skipped the file checks: there is no {DATA}.")
        return
    faults = check_totals(url) + check_bills(url)
    if faults:
        sys.exit("\n".join(faults))
    print(f"{len(TOTALS)} meter files have their totals, and a year bills the same from files.")


if __name__ == "__main__":
    main(sys.argv[1])
