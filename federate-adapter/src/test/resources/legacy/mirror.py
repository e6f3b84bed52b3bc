"""Does what mirror.c does: sends each value back as long after its arrival as 'delay' says."""

print("a banner, printed before connecting")
import fedevs

fed = fedevs.connect()
print("a progress note")
count = 0
fed.result("count", lambda: count)
fed.send("text", fed.parameters["greeting"])
if fed.advance_to(2):
    while True:
        for port, value in fed.poll():
            count += 1
            if port == "point":
                port, value = "number", value["y"] + value["more"][1]
            fed.send(port, value, fed.time + fed.parameters["delay"])
        if not fed.await_input():
            break
