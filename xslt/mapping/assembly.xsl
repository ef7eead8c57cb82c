<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts pieces together, with their punctuation, joining what may not repeat. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <!-- Returns the opening subfields, the text and the closing subfields, then other lines and findings. -->
  <xsl:function name="cw:assemble" as="xs:string+">
    <xsl:param name="pieces" as="item()*"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:iterate select="$pieces">
      <xsl:param name="front" as="xs:string" select="''"/>
      <xsl:param name="text" as="xs:string" select="''"/>
      <xsl:param name="back" as="xs:string" select="''"/>
      <!-- The brackets still open: neighbours with the same brackets share one pair. -->
      <xsl:param name="open" as="xs:string" select="''"/>
      <xsl:param name="others" as="xs:string*" select="()"/>
      <xsl:on-completion select="$front, if ($open eq '') then $text else $text || substring($open, 2), $back, $others"/>
      <xsl:choose>
        <xsl:when test=". instance of xs:string">
          <xsl:next-iteration>
            <xsl:with-param name="others" select="$others, ."/>
          </xsl:next-iteration>
        </xsl:when>
        <xsl:otherwise>
          <xsl:variable name="row" as="map(*)" select=".(1)"/>
          <xsl:variable name="value" as="xs:string" select=".(2)"/>
          <xsl:variable name="to" as="xs:string" select="$row('to')"/>
          <xsl:variable name="how" as="xs:string" select="$row('how')"/>
          <xsl:choose>
            <xsl:when test="$how eq 'last' or $how eq 'first'">
              <xsl:variable name="is-surplus" as="xs:boolean" select="
                  (contains($back, $to) or contains($front, $to)) and map:contains($row, 'single')"/>
              <xsl:next-iteration>
                <xsl:with-param name="front" select="if ($how eq 'last' or $is-surplus) then $front else $front || $to || $value"/>
                <xsl:with-param name="back" select="if ($how eq 'first' or $is-surplus) then $back else $back || $to || $value"/>
                <xsl:with-param name="others" select="
                    if ($is-surplus) then ($others, cw:surplus($front || $back, $row, $value, $field, $plan)) else $others"/>
              </xsl:next-iteration>
            </xsl:when>
            <xsl:otherwise>
              <xsl:variable name="joins" as="xs:boolean" select="
                  $text ne '' and ($how eq 'continue' or (map:contains($row, 'single') and contains($text, $to)))"/>
              <xsl:choose>
                <xsl:when test="not($joins) and $open eq '' and not(map:contains($row, 'brackets'))">
                  <xsl:next-iteration>
                    <xsl:with-param name="text" select="
                        if ($punctuates and $text ne '') then cw:with-subfield($text, $row, $value) else $text || $to || $value"/>
                  </xsl:next-iteration>
                </xsl:when>
                <xsl:when test="$joins and map:contains($row, 'once')">
                  <xsl:next-iteration>
                    <xsl:with-param name="others" select="$others, cw:surplus($text, $row, $value, $field, $plan)"/>
                  </xsl:next-iteration>
                </xsl:when>
                <xsl:otherwise>
                  <xsl:variable name="next" as="xs:string+" select="cw:with-piece($text, $open, $row, $value, $joins)"/>
                  <xsl:next-iteration>
                    <xsl:with-param name="text" select="$next[1]"/>
                    <xsl:with-param name="open" select="$next[2]"/>
                    <xsl:with-param name="others" select="
                        if ($joins and map:contains($row, 'unplanned-join'))
                        then ($others, cw:finding('subfields-joined', cw:tag($field), cw:target($row, $plan, $field), $value, ''))
                        else $others"/>
                  </xsl:next-iteration>
                </xsl:otherwise>
              </xsl:choose>
            </xsl:otherwise>
          </xsl:choose>
        </xsl:otherwise>
      </xsl:choose>
    </xsl:iterate>
  </xsl:function>

  <!-- A second code or number cannot be joined to the first. The same value twice is no loss. -->
  <xsl:function name="cw:surplus" as="xs:string?">
    <xsl:param name="written" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:if test="not(contains($written || $TAB, $row('to') || $value || $TAB))">
      <xsl:sequence select="cw:finding('repeat-dropped', cw:tag($field), cw:target($row, $plan, $field), $value, '')"/>
    </xsl:if>
  </xsl:function>

  <!-- UNIMARC opens parallel data with "= ", which in MARC 21 replaces the usual mark. -->
  <xsl:function name="cw:with-subfield" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="mark" as="xs:string?" select="$row('mark')"/>
    <xsl:sequence select="
        if (empty($mark)) then $text || $row('to') || $value
        else if (starts-with($value, '= ')) then cw:with-mark($text, ' =') || $row('to') || substring($value, 3)
        else cw:with-mark($text, $mark) || $row('to') || $value"/>
  </xsl:function>

  <!-- The text with a piece that is joined or bracketed, then the brackets left open. -->
  <xsl:function name="cw:with-piece" as="xs:string+">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="open" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="joins" as="xs:boolean"/>
    <xsl:variable name="to" as="xs:string" select="$row('to')"/>
    <xsl:variable name="brackets" as="xs:string" select="if ($joins or $punctuates) then string($row('brackets')) else ''"/>
    <xsl:variable name="bare" as="xs:string" select="if ($brackets eq '') then $value else cw:unwrapped($value, $brackets)"/>
    <xsl:variable name="closed" as="xs:string" select="if ($open eq $brackets) then $text else $text || substring($open, 2)"/>
    <xsl:variable name="opening" as="xs:string" select="if ($open eq $brackets) then '' else substring($brackets, 1, 1)"/>
    <xsl:choose>
      <xsl:when test="not($joins)">
        <xsl:sequence select="
            if ($punctuates and $text ne '' and $opening eq '') then cw:with-subfield($closed, $row, $bare)
            else $closed || $to || $opening || $bare,
            $brackets"/>
      </xsl:when>
      <xsl:when test="$row('how') eq 'continue' or starts-with(tokenize($text, '&#9;')[last()], substring($to, 2))">
        <xsl:sequence select="cw:joined($closed, $row, $opening, $bare), $brackets"/>
      </xsl:when>
      <xsl:otherwise>
        <!-- The subfield to join stands further back, before the mark that ends it. -->
        <xsl:variable name="written" as="xs:string*" select="cw:subfields($text || substring($open, 2))"/>
        <xsl:variable name="index" as="xs:integer" select="index-of($written ! cw:code(.), substring($to, 2))[last()]"/>
        <xsl:variable name="earlier" as="xs:string" select="
            if ($punctuates) then cw:without-end-mark($written[$index]) else $written[$index]"/>
        <xsl:variable name="extended" as="xs:string" select="
            cw:joined($earlier, $row, substring($brackets, 1, 1), $bare) || substring($brackets, 2)"/>
        <xsl:variable name="mark" as="xs:string" select="substring($written[$index], string-length($earlier) + 1)"/>
        <xsl:sequence select="
            string-join(('', subsequence($written, 1, $index - 1), cw:with-mark($extended, $mark), subsequence($written, $index + 1)), '&#9;'),
            ''"/>
      </xsl:otherwise>
    </xsl:choose>
  </xsl:function>

  <xsl:function name="cw:joined" as="xs:string">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="row" as="map(*)"/>
    <xsl:param name="opening" as="xs:string"/>
    <xsl:param name="value" as="xs:string"/>
    <xsl:sequence select="
        if ($opening ne '' or starts-with($value, '= ')) then $text || ' ' || $opening || $value
        else cw:with-mark($text, string($row('joint'))) || $row('gap') || $value"/>
  </xsl:function>

</xsl:stylesheet>
