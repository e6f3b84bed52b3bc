<!-- Untidy on purpose: no declaration, no namespace, no roots, and a member of an undefined type. -->
<objectModel name="Relay">
  <objects>
    <objectClass name="Thing">
      <attribute name="Size" dataType="HLAcount"/>
      <attribute name="Weight" dataType="HLAcount"/>
      <objectClass name="Crate">
        <attribute name="Label" dataType="Undefined"/>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="Call">
      <parameter name="N" dataType="HLAcount"/>
      <interactionClass name="Loud"/>
    </interactionClass>
    <interactionClass name="Echo">
      <parameter name="N" dataType="HLAcount"/>
    </interactionClass>
  </interactions>
</objectModel>
