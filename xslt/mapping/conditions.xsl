<?xml version="1.0" encoding="UTF-8"?>
<!-- The 'when' column. crosswalk/engine/tables/conditions.py writes each cell as a function. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk">

  <!-- $index is the subfield under test, or 0 for the whole field. -->
  <xsl:function name="cw:holds" as="xs:boolean">
    <xsl:param name="when" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:sequence select="$all-conditions($when)($field, $subfields, $index)"/>
  </xsl:function>

  <xsl:function name="cw:follows" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:param name="wanted" as="xs:string"/>
    <xsl:sequence select="
        $index gt 1 and (contains($wanted, substring($subfields[$index - 1], 1, 1)) or cw:follows($subfields, $index - 1, $wanted))"/>
  </xsl:function>

  <!-- The mark ends the text before this subfield or, in sloppy records, opens the subfield itself. -->
  <xsl:function name="cw:follows-mark" as="xs:boolean">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="index" as="xs:integer"/>
    <xsl:param name="marks" as="xs:string"/>
    <xsl:variable name="before" as="xs:string" select="normalize-space($subfields[$index - 1])"/>
    <xsl:sequence select="
        if ($before eq '') then false()
        else if (contains('0123456789', substring($before, 1, 1))) then cw:follows-mark(remove($subfields, $index - 1), $index - 1, $marks)
        else contains($marks, cw:last-character($before))
          or (substring($subfields[$index], 3, 1) eq ' ' and contains($marks, substring($subfields[$index], 2, 1)))"/>
  </xsl:function>

</xsl:stylesheet>
