package org.bearingadvisor.engine;

import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.function.Function;
import org.bearingadvisor.facts.Fact;
import org.bearingadvisor.facts.Stage;
import org.jspecify.annotations.Nullable;

/** One field of a fact that rules may read. */
final class Accessor {
  private final Class<?> owner;
  private final Method method;
  private final Fact mark;
  private final ValueType type;

  /** Made on first use; threads that race to make it each get an equal one, with no state. */
  private @Nullable Function<Object, @Nullable Object> getter;

  Accessor(Class<?> owner, Method method, Fact mark) {
    this.owner = owner;
    this.method = method;
    this.mark = mark;
    this.type = ValueType.of(method.getGenericReturnType());
  }

  Class<?> owner() {
    return owner;
  }

  String name() {
    return method.getName();
  }

  Fact mark() {
    return mark;
  }

  ValueType type() {
    return type;
  }

  /** Whether it is known before any rule has judged its fact, and stays as it is. */
  boolean settledFromTheStart() {
    return mark.from().compareTo(Stage.DESCRIBE) <= 0 && !mark.revised();
  }

  /** Whether it can be null. */
  boolean mayBeUnknown() {
    return method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
  }

  /** Its value, with null for a number that is NaN. */
  @Nullable Object read(Object fact) {
    Function<Object, @Nullable Object> made = getter;
    if (made == null) {
      made = makeGetter();
      getter = made;
    }
    Object value = made.apply(fact);
    return value instanceof Double number && number.isNaN() ? null : value;
  }

  /** What a method reference would give: a selection reads fields a million times. */
  @SuppressWarnings("unchecked") // the factory is asked for a Function
  private Function<Object, @Nullable Object> makeGetter() {
    try {
      // Through the class: a cast to each of its interfaces in turn is slow.
      MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
      MethodHandle target =
          lookup.findVirtual(owner, name(), MethodType.methodType(method.getReturnType()));
      return (Function<Object, @Nullable Object>)
          LambdaMetafactory.metafactory(
                  lookup,
                  "apply",
                  MethodType.methodType(Function.class),
                  MethodType.genericMethodType(1),
                  target,
                  target.type().wrap())
              .getTarget()
              .invoke();
    } catch (Error fatal) {
      throw fatal;
    } catch (Throwable unusable) {
      throw new IllegalStateException("cannot call " + method, unusable);
    }
  }
}
