package dev.baton.proof.guest;

import dev.baton.monitor.Entry;
import dev.baton.monitor.Protected;
import dev.baton.proof.script.Op;
import java.util.function.Supplier;

final class ProtectedSubject implements Subject {
  private final Stock stock = new Stock();
  private final Protected object = new Protected();
  private final Entry one = object.entry(() -> stock.has(1));
  private final Entry two = object.entry(() -> stock.has(2));

  @Override
  public String perform(Op op) throws InterruptedException {
    int amount = op.number();
    Entry entry = amount == 1 ? one : two;
    Supplier<String> take = () -> stock.add(-amount);
    return switch (op.verb()) {
      case "add" -> object.call(() -> stock.add(amount));
      case "read" -> object.read(stock::read);
      case "take" -> call(entry, take, op);
      case "requeue" -> call(object.entry(() -> true), () -> entry.requeueCall(take), op);
      case "trap" -> call(object.entry(stock::trap), take, op);
      default -> throw op.unknown();
    };
  }

  private static String call(Entry entry, Supplier<String> body, Op op)
      throws InterruptedException {
    if (op.isTry()) {
      return entry.tryCall(body).orElse(Op.NO);
    }
    return op.isTimed() ? entry.tryCall(body, Op.timeout()).orElse(Op.NO) : entry.call(body);
  }
}
