package org.fedevs.internal.json;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Port values as JSON. Reading is strict: nothing is rounded, guessed or left out. */
public final class Json {
  private static final int DEEPEST = 100;
  private static final int LONGEST_QUOTATION = 200;

  /** Thread-safe. Doubles are written in their shortest exact form on every JDK. */
  public static final ObjectMapper MAPPER =
      JsonMapper.builder(
              new JsonFactoryBuilder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                  .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                  .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
                  .rootValueSeparator("")
                  .build())
          .enable(
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
              DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY,
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES,
              DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
          .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
          .addModule(new SimpleModule().setSerializerModifier(new ComponentsOnly()))
          .disable(
              SerializationFeature.FLUSH_AFTER_WRITE_VALUE,
              SerializationFeature.FAIL_ON_EMPTY_BEANS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .withCoercionConfig(
              LogicalType.Textual,
              text ->
                  text.setCoercion(CoercionInputShape.Integer, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Float, CoercionAction.Fail)
                      .setCoercion(CoercionInputShape.Boolean, CoercionAction.Fail))
          .build();

  /** Jackson would also write what a record's own {@code isX} and {@code getX} methods return. */
  private static final class ComponentsOnly extends BeanSerializerModifier {
    private static final long serialVersionUID = 1L;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
      RecordComponent[] components = bean.getBeanClass().getRecordComponents();
      if (components != null) {
        List<String> names = Arrays.stream(components).map(RecordComponent::getName).toList();
        properties.removeIf(property -> !names.contains(property.getName()));
      }
      return properties;
    }
  }

  private Json() {}

  /** A type as a federation file would declare it. */
  public static String describe(Type type) {
    return describe(type, 0);
  }

  private static String describe(Type type, int depth) {
    if (type instanceof ParameterizedType list) {
      return "[" + describe(list.getActualTypeArguments()[0], depth + 1) + "]";
    }
    if (!(type instanceof Class<?> plain)) {
      return type.getTypeName();
    } else if (plain.isRecord() && depth < 3) {
      return Arrays.stream(plain.getRecordComponents())
          .map(field -> field.getName() + ": " + describe(field.getGenericType(), depth + 1))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (plain.isEnum()) {
      return "one of " + Arrays.toString(plain.getEnumConstants());
    }
    return plain == Integer.class ? "int" : plain.getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** Where in a value the reading failed, as the end of a message; empty if at the top. */
  public static String whereItFailed(IOException failure) {
    if (failure instanceof UnrecognizedPropertyException unknown) {
      return "; it has no field '" + unknown.getPropertyName() + "'";
    } else if (failure instanceof JsonMappingException nested && !nested.getPath().isEmpty()) {
      return nested.getPath().stream()
          .map(at -> at.getFieldName() == null ? "" + at.getIndex() : at.getFieldName())
          .collect(Collectors.joining(".", "; see '", "'"));
    }
    return "";
  }

  /** Why a text is not JSON, without the parser's own settings. */
  public static String whyMalformed(IOException failure) {
    String cause =
        failure instanceof JsonProcessingException known
            ? known.getOriginalMessage()
            : failure.getMessage();
    return quote(String.valueOf(cause).split("[:(]|, from `| for `", 2)[0].strip());
  }

  /** Another program's text, cut short and made safe for a terminal. */
  public static String quote(String text) {
    String cut =
        text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
    return cut.replaceAll("[\\p{Cc}&&[^\\t]]", "?");
  }
}
