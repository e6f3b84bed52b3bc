import org.fedevs.legacy.MainLoop;
import org.fedevs.model.Input;
import org.fedevs.model.Output;

/** A simulator that owns its main loop: it books the day's payments each evening. */
final class Ledger extends MainLoop {
  final Input<Double> payments = inlet("payments", Double.class);
  final Output<Double> balance = output("balance", Double.class);

  @Override
  protected void run() {
    double sum = 0;
    for (int day = 1; advanceTo(day); day++) {
      for (Double paid = poll(payments); paid != null; paid = poll(payments)) {
        sum += paid;
      }
      balance.send(sum);
    }
  }
}
