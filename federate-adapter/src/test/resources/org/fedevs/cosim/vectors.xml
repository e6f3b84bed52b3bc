<?xml version="1.0" encoding="UTF-8"?>
<!-- One data type for each test vector of the encodings. -->
<objectModel name="Vectors">
  <dataTypes>
    <basicDataRepresentations>
      <basicData name="RPRunsignedInteger16BE" size="16" endian="Big" encoding="unsigned"/>
    </basicDataRepresentations>
    <enumeratedDataTypes>
      <enumeratedData name="Kind8" representation="HLAoctet">
        <enumerator name="One" values="1"/>
        <enumerator name="Two" values="2"/>
        <enumerator name="Three" values="3"/>
        <enumerator name="Four" values="4"/>
      </enumeratedData>
      <enumeratedData name="Kind32" representation="HLAinteger32BE">
        <enumerator name="One" values="1"/>
        <enumerator name="Two" values="2"/>
        <enumerator name="Three" values="3"/>
        <enumerator name="Four" values="4"/>
      </enumeratedData>
    </enumeratedDataTypes>
    <arrayDataTypes>
      <arrayData name="TwoPairs" dataType="Pair" cardinality="2" encoding="HLAfixedArray"/>
      <arrayData name="Doubles" dataType="HLAfloat64BE" cardinality="Dynamic" encoding="HLAvariableArray"/>
      <arrayData name="Strings" dataType="HLAASCIIstring" cardinality="Dynamic" encoding="HLAvariableArray"/>
      <arrayData name="Pairs" dataType="Pair" cardinality="Dynamic" encoding="RPRlengthlessArray"/>
      <arrayData name="Id" dataType="HLAASCIIchar" cardinality="Dynamic" encoding="RPRnullTerminatedArray"/>
      <arrayData name="Ids" dataType="Id" cardinality="Dynamic" encoding="HLAvariableArray"/>
      <arrayData name="Pad32" dataType="HLAoctet" cardinality="Dynamic" encoding="RPRpaddingTo32Array"/>
      <arrayData name="Pad64" dataType="HLAoctet" cardinality="Dynamic" encoding="RPRpaddingTo64Array"/>
      <arrayData name="Tokens" dataType="HLAtoken" cardinality="Dynamic" encoding="HLAvariableArray"/>
      <arrayData name="Few" dataType="HLAinteger16LE" cardinality="[1..3]" encoding="HLAvariableArray"/>
      <arrayData name="Matrix" dataType="HLAinteger16BE" cardinality="2,2" encoding="HLAfixedArray"/>
      <arrayData name="Marking" dataType="HLAoctet" cardinality="4" encoding="HLAfixedArray"/>
    </arrayDataTypes>
    <fixedRecordDataTypes>
      <fixedRecordData name="Mixed" encoding="HLAfixedRecord">
        <field name="A" dataType="HLAoctet"/>
        <field name="B" dataType="HLAboolean"/>
        <field name="C" dataType="HLAfloat64BE"/>
      </fixedRecordData>
      <fixedRecordData name="Named" encoding="HLAfixedRecord">
        <field name="A" dataType="HLAASCIIstring"/>
        <field name="B" dataType="HLAinteger16BE"/>
      </fixedRecordData>
      <fixedRecordData name="Pair" encoding="HLAfixedRecord">
        <field name="A" dataType="HLAinteger32BE"/>
        <field name="B" dataType="HLAoctet"/>
      </fixedRecordData>
      <fixedRecordData name="Nested" encoding="HLAfixedRecord">
        <field name="A" dataType="Pair"/>
        <field name="B" dataType="HLAoctet"/>
      </fixedRecordData>
      <fixedRecordData name="Series" encoding="HLAfixedRecord">
        <field name="A" dataType="HLAoctet"/>
        <field name="B" dataType="Doubles"/>
      </fixedRecordData>
      <fixedRecordData name="Trailed" encoding="HLAfixedRecord">
        <field name="A" dataType="Doubles"/>
        <field name="B" dataType="HLAoctet"/>
      </fixedRecordData>
      <fixedRecordData name="Padded32" encoding="HLAfixedRecord">
        <field name="A" dataType="HLAoctet"/>
        <field name="B" dataType="Pad32"/>
      </fixedRecordData>
      <fixedRecordData name="Padded64" encoding="HLAfixedRecord">
        <field name="A" dataType="HLAoctet"/>
        <field name="B" dataType="Pad64"/>
      </fixedRecordData>
    </fixedRecordDataTypes>
    <variantRecordDataTypes>
      <variantRecordData name="Plain" discriminant="Kind" dataType="Kind8" encoding="HLAvariantRecord">
        <alternative enumerator="One" name="Small" dataType="HLAinteger16BE"/>
        <alternative enumerator="Two" name="Large" dataType="HLAfloat64BE"/>
      </variantRecordData>
      <variantRecordData name="Extendable" discriminant="Kind" dataType="Kind8" encoding="HLAextendableVariantRecord">
        <alternative enumerator="One" name="Small" dataType="HLAinteger16BE"/>
        <alternative enumerator="Two" name="Large" dataType="HLAfloat64BE"/>
      </variantRecordData>
      <variantRecordData name="Extended" discriminant="Kind" dataType="Kind32" encoding="RPRextendedVariantRecord">
        <alternative enumerator="One" name="Small" dataType="HLAinteger16BE"/>
        <alternative enumerator="Two" name="Large" dataType="HLAfloat64BE"/>
      </variantRecordData>
      <variantRecordData name="Ranged" discriminant="Kind" dataType="Kind8" encoding="HLAvariantRecord">
        <alternative enumerator="[One .. Two], Four" name="Small" dataType="HLAoctet"/>
        <alternative enumerator="HLAother" name="Large" dataType="HLAinteger16BE"/>
      </variantRecordData>
    </variantRecordDataTypes>
  </dataTypes>
</objectModel>
