package dev.baton.proof.guest;

import dev.baton.monitor.Region;
import dev.baton.proof.script.Op;
import java.util.function.Function;

final class RegionSubject implements Subject {
  private final Region<Stock> region = new Region<>(new Stock());

  @Override
  public String perform(Op op) throws InterruptedException {
    int amount = op.number();
    return switch (op.verb()) {
      case "add" -> region.call(stock -> stock.add(amount));
      case "read" -> region.call(Stock::read);
      case "take" -> call(region.when(stock -> stock.has(amount)), amount, op);
      case "trap" -> call(region.when(Stock::trap), amount, op);
      default -> throw op.unknown();
    };
  }

  private static String call(Region.Guarded<Stock> guarded, int amount, Op op)
      throws InterruptedException {
    Function<Stock, String> take = stock -> stock.add(-amount);
    if (op.isTry()) {
      return guarded.tryCall(take).orElse(Op.NO);
    }
    return op.isTimed() ? guarded.tryCall(take, Op.timeout()).orElse(Op.NO) : guarded.call(take);
  }
}
