<?xml version="1.0" encoding="UTF-8"?>
<!-- Forms of musical works (008/18-19, 047) and media of performance (048, 382). -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value" xmlns:test="urn:crosswalk:test">

  <!-- 047 lists the forms that 008/18-19 calls multiple or other. -->
  <xsl:function name="rule:musical-form" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="code" as="xs:string" select="
        substring(
          if ($field/self::f006) then substring($field, 2) else substring(cw:fixed-data(string($field)), 19), 1, 2)"/>
    <xsl:variable name="form" as="xs:string?" select="$codes('musical-forms:marc21>unimarc')($code)"/>
    <xsl:sequence select="
        if (translate($code, ' |#-', '') = ('', 'nn', 'uu') or $record/f047 ! cw:values(cw:subfields(.), 'a') = $code
          or ($code = ('mu', 'zz') and exists($record/f047))) then ()
        else if (exists($form)) then '128   &#9;a' || value:three-characters($form, $field, '')
        else cw:finding('code-dropped', cw:tag($field) || (if ($field/self::f006) then '/01-02' else '/18-19'), '', $code, '')"/>
  </xsl:function>

  <xsl:function name="value:three-characters" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="substring($value || ' ', 1, 3)[string-length($value) le 3]"/>
  </xsl:function>

  <!-- The code of two letters and the number become nine characters; uu is an undetermined number. -->
  <xsl:function name="value:medium-code" as="xs:string?">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        $codes('performance-media:marc21>unimarc')(substring($value, 1, 2))
        ! ((substring($value, 3)[matches(., '^\d\d$')], 'uu')[1] || . || '    ')"/>
  </xsl:function>

  <xsl:function name="cw:medium-of-term" as="xs:string?">
    <xsl:param name="term" as="xs:string"/>
    <xsl:sequence select="
        ($codes('performance-media:en>unimarc'), $codes('performance-media:fr>unimarc'))
        ! .(lower-case(normalize-space($term))) => head()"/>
  </xsl:function>

  <!-- A 382 can be coded if it holds nothing but known terms and numbers. -->
  <xsl:function name="test:codable-media" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        every $subfield in $subfields satisfies
          if (contains('ab', cw:code($subfield))) then exists(cw:medium-of-term(substring($subfield, 2)))
          else matches($subfield, '^(2|[ens]\d\d?$)')"/>
  </xsl:function>

  <xsl:function name="rule:media-from-terms" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          for $index in 1 to count($subfields), $subfield in $subfields[$index]
          return
            if (contains('ab', cw:code($subfield))) then
              let $code := cw:medium-of-term(substring($subfield, 2)),
                $number := $subfields[$index + 1][contains('en', cw:code(.))] ! format-integer(xs:integer(substring(., 2)), '00')
              return (if (contains('co', substring($code, 1, 1))) then 'D' else if (starts-with($subfield, 'b')) then 'B' else 'C')
                || ($number, 'uu')[1] || $code || '    '
            else if (starts-with($subfield, 's')) then 'I' || format-integer(xs:integer(substring($subfield, 2)), '000') || 'a'
            else ())"/>
  </xsl:function>

</xsl:stylesheet>
